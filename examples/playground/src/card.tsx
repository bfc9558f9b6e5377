import type { ReactNode } from 'react'
import { type PluginName, usePlugins } from './loading'

interface CardProps {
  title: string
  description?: string
  /** The content is rendered when these have loaded. */
  plugins?: readonly PluginName[]
  children: ReactNode
}

export function Card({ title, description, plugins = [], children }: CardProps) {
  const status = usePlugins(plugins)
  return (
    <section className="card" aria-label={title}>
      <div>
        <h2>{title}</h2>
        {description && <p className="muted">{description}</p>}
      </div>
      {status === 'loaded' && children}
      {status === 'loading' && <p className="muted">Loading…</p>}
      {status === 'failed' && <p className="muted">This part did not load. Reload the page to try again.</p>}
    </section>
  )
}
