import { useState } from 'react'
import type { RelativeOptions } from 'timewords/relative'
import { Call } from '../code'
import { choicesOf, Fields, OptionFields, Select } from '../controls'
import { core } from '../loading'
import { Result } from '../result'
import { useSettings } from '../settings'
import { CallSnippet } from '../snippet'

const DURATIONS = { '+3d': { days: 3 }, '−1d': { days: -1 }, '−2h 30m': { hours: -2, minutes: -30 } }
const CHOICES = { capitalize: [true], maxUnits: [2] } as const

export function FormatRelative() {
  const { language } = useSettings()
  const [name, setName] = useState<keyof typeof DURATIONS>('+3d')
  const [options, setOptions] = useState<RelativeOptions>({ capitalize: true })
  const args = [DURATIONS[name], { locale: language.tag, ...options }] as const
  return (
    <>
      <Result>{core.relative(...args)}</Result>
      <Fields>
        <Select label="From now" value={name} choices={choicesOf(DURATIONS)} onChange={setName} />
        <OptionFields choices={CHOICES} options={options} onChange={setOptions} />
      </Fields>
      <CallSnippet call={new Call('relative', ...args)} />
    </>
  )
}
