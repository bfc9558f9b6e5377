import { useState } from 'react'
import type { Width } from 'timewords'
import { Countdown, RelativeTime, useRelative } from 'timewords/react'
import { reactCode } from '../code'
import { Fields, OptionFields } from '../controls'
import { useSettings } from '../settings'
import { Snippet } from '../snippet'

const MINUTE = 60_000
const EVENTS = [
  { name: 'Tests passed', age: 3 * MINUTE },
  { name: 'Review requested', age: 26 * 60 * MINUTE },
  { name: 'Branch created', age: 45 * 24 * 60 * MINUTE },
]
const CHOICES = { formatStyle: ['short', 'narrow'], spoken: [true] } as const

export function LiveLabels({ openedAt }: { openedAt: number }) {
  const { tag, dir } = useSettings().language
  const [props, setProps] = useState<{ formatStyle?: Width; spoken?: true }>({
    formatStyle: 'narrow',
    spoken: true,
  })
  const latest = new Date(openedAt - EVENTS[0].age).toISOString()
  const spokenText = useRelative(latest, props.spoken ? {} : { formatStyle: props.formatStyle })
  return (
    <>
      <p className="countdown">
        <span>Next release</span> <Countdown to={openedAt + 5 * MINUTE} />
      </p>
      <ul className="feed">
        {EVENTS.map(({ name, age }) => (
          <li key={name}>
            {name} <RelativeTime value={openedAt - age} {...props} lang={tag} dir={dir} />
          </li>
        ))}
      </ul>
      <Fields>
        <OptionFields choices={CHOICES} options={props} onChange={setProps} />
      </Fields>
      <p className="muted">
        For “{EVENTS[0].name}”, a screen reader gets “<bdi lang={tag}>{spokenText}</bdi>”.
      </p>
      <Snippet title="React" code={reactCode({ value: latest, ...props }, tag)} />
    </>
  )
}
