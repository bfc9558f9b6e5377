import { useState } from 'react'
import type { ParseRelativeOptions } from 'timewords/parse'
import { attempt } from '../attempt'
import { Call } from '../code'
import { Fields, OptionFields } from '../controls'
import { core } from '../loading'
import { Result } from '../result'
import { useSettings } from '../settings'
import { CallSnippet } from '../snippet'
import { TextField } from '../text-field'

const CHOICES = { tense: ['past', 'future'] } as const
/** The locale's full date and its time. */
const PATTERN = 'PPPPp'

export function ParseDate() {
  const { tag: locale, dates } = useSettings().language
  // Until something is typed, the text follows the language.
  const [typed, setTyped] = useState<string>()
  const [options, setOptions] = useState<ParseRelativeOptions>({})
  const text = typed ?? dates[0]
  const args = [text, { locale, ...options }] as const
  const { value: date, error } = attempt(() => core.parseRelative(...args))
  return (
    <>
      <TextField
        label="Date or time"
        text={text}
        samples={[...dates, 'now - 30m', 'now-7d/d']}
        error={error}
        onChange={setTyped}
      >
        <Result>{date && core.formatDate(date, PATTERN, { locale })}</Result>
      </TextField>
      <Fields>
        <OptionFields choices={CHOICES} options={options} onChange={setOptions} />
      </Fields>
      <CallSnippet call={new Call('formatDate', new Call('parseRelative', ...args), PATTERN, { locale })} />
    </>
  )
}
