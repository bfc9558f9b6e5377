import type { ReactNode } from 'react'
import type { Status } from './loading'

export function Card({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="card" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  )
}

interface SelectProps {
  label: string
  value: string
  /** Each a value and what to call it. */
  choices: (readonly [string, string])[]
  onChange(value: string): void
}

export function Select({ label, value, choices, onChange }: SelectProps) {
  return (
    <label className="field">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChange(event.target.value)}>
        {choices.map(([choice, name]) => (
          <option key={choice} value={choice}>
            {name}
          </option>
        ))}
      </select>
    </label>
  )
}

/** Stands in for a part of the page until its plugin is here. */
export function Pending({ status }: { status: Status }) {
  return (
    <p className="muted">
      {status === 'failed' ? 'This part could not be loaded. The rest still works.' : 'Loading…'}
    </p>
  )
}
