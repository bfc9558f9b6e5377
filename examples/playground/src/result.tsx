import type { ReactNode } from 'react'
import { useSettings } from './settings'

/** Formatted text in the selected language. */
export function Result({ children }: { children: ReactNode }) {
  const { language } = useSettings()
  return (
    <output className="result" lang={language.tag} dir={language.dir}>
      {children}
    </output>
  )
}
