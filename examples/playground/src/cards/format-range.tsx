import { useState } from 'react'
import type { HumanizeOptions } from 'timewords/humanize'
import { Call } from '../code'
import { choicesOf, Fields, OptionFields, Select } from '../controls'
import { core } from '../loading'
import { Result } from '../result'
import { useSettings } from '../settings'
import { CallSnippet } from '../snippet'

const STARTS = { '0': 0, '25m': { minutes: 25 }, '30m': { minutes: 30 } }
const ENDS = { '35m': { minutes: 35 }, '2h': { hours: 2 }, '3d': { days: 3 } }
const CHOICES = { formatStyle: ['short', 'narrow'] } as const

export function FormatRange() {
  const { language } = useSettings()
  const [start, setStart] = useState<keyof typeof STARTS>('25m')
  const [end, setEnd] = useState<keyof typeof ENDS>('35m')
  const [options, setOptions] = useState<HumanizeOptions>({})
  const args = [STARTS[start], ENDS[end], { locale: language.tag, ...options }] as const
  return (
    <>
      <Result>{core.humanizeRange(...args)}</Result>
      <Fields>
        <Select label="From" value={start} choices={choicesOf(STARTS)} onChange={setStart} />
        <Select label="To" value={end} choices={choicesOf(ENDS)} onChange={setEnd} />
        <OptionFields choices={CHOICES} options={options} onChange={setOptions} />
      </Fields>
      <CallSnippet call={new Call('humanizeRange', ...args)} />
    </>
  )
}
