import { type ReactNode, useEffect, useRef } from 'react'
import type { Core, DefaultMethods } from 'timewords'
import { attempt } from './attempt'
import { core, load, useStatuses } from './loading'

/** A placeholder that loads a locale table when it scrolls into view. */
function TableLoader({ locale }: { locale: string }) {
  const name = `locales/${locale}`
  const status = useStatuses()[name]
  const placeholder = useRef<HTMLSpanElement>(null)
  useEffect(() => {
    if (status || !placeholder.current) return
    const observer = new IntersectionObserver((entries) => {
      if (entries.some((entry) => entry.isIntersecting)) load(name)
    })
    observer.observe(placeholder.current)
    return () => observer.disconnect()
  }, [name, status])

  return status === 'failed' ? (
    <button type="button" className="chip" lang="en" dir="ltr" onClick={() => load(name)}>
      Download failed. Try again
    </button>
  ) : (
    <span ref={placeholder} className="muted" lang="en" dir="ltr">
      Loading…
    </span>
  )
}

interface WithTableProps {
  locale: string
  render(core: Core<DefaultMethods>): ReactNode
}

/** Renders text in a locale. If the browser does not have the words, it loads the locale table first. */
export function WithTable({ locale, render }: WithTableProps) {
  // The component must render again when a table has loaded.
  useStatuses()
  const { value, error } = attempt(() => render(core.with({ locale, onError: 'throw' })))
  if (error?.code === 'invalid-locale') return <TableLoader locale={locale} />
  return error ? error.message : value
}
