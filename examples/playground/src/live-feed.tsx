import { useState } from 'react'
import { Countdown, RelativeTime } from 'timewords/react'
import { Pending } from './controls'
import type { Language } from './languages'
import { usePlugin } from './loading'

const MINUTE = 60_000
const EVENTS = [
  ['Feed started', 0],
  ['Tests passed', 3 * MINUTE],
  ['Review requested', 26 * 60 * MINUTE],
  ['Branch created', 45 * 24 * 60 * MINUTE],
] as const

export function LiveFeed({ language }: { language: Language }) {
  const [start] = useState(Date.now)
  const [relative, clock] = [usePlugin('relative'), usePlugin('clock')]
  return (
    <>
      {clock === 'loaded' ? (
        <p className="countdown">
          <span>Next release</span> <Countdown to={start + 5 * MINUTE} />
        </p>
      ) : (
        <Pending status={clock} />
      )}
      {relative === 'loaded' ? (
        <ul className="feed">
          {EVENTS.map(([event, age]) => (
            <li key={event}>
              {event} <RelativeTime value={start - age} lang={language.tag} dir={language.dir} />
            </li>
          ))}
        </ul>
      ) : (
        <Pending status={relative} />
      )}
    </>
  )
}
