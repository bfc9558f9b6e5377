import type { DurationFields } from 'timewords'
import type { HumanizeOptions } from 'timewords/humanize'
import { Duration } from 'timewords/react'
import { Call } from '../code'
import { Fields, OptionFields } from '../controls'
import { Result } from '../result'
import { useSettings } from '../settings'
import { CallSnippet } from '../snippet'

// No `largestUnit` here is smaller than a `smallestUnit`, so every combination is valid.
const CHOICES = {
  formatStyle: ['long', 'short', 'narrow'],
  unitDisplay: ['short', 'narrow'],
  listStyle: ['short', 'narrow'],
  largestUnit: ['years', 'weeks', 'days', 'hours'],
  smallestUnit: ['hours', 'minutes', 'seconds'],
  maxUnits: [1, 2, 3],
  case: ['accusative', 'dative', 'genitive'],
  signDisplay: ['always', 'never'],
  lessThan: [true],
} as const

interface FormatDurationProps {
  value: DurationFields
  options: HumanizeOptions
  onChange(options: HumanizeOptions): void
}

export function FormatDuration({ value, options, onChange }: FormatDurationProps) {
  const { language } = useSettings()
  return (
    <>
      <Result>
        <Duration value={value} {...options} valueComponent="b" />
      </Result>
      <Fields>
        <OptionFields choices={CHOICES} options={options} onChange={onChange} />
      </Fields>
      {options.lessThan && !options.smallestUnit && (
        <p className="muted">To see lessThan, select a smallestUnit that is longer than the duration.</p>
      )}
      <CallSnippet call={new Call('humanize', value, { locale: language.tag, ...options })} />
    </>
  )
}
