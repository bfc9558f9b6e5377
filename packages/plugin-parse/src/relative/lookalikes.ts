import { numbersAt } from './grammar/numbers'
import type { Reader } from './reader'
import { LAST_VAGUE_HOUR } from './resolve/time'
import { isBoundary, type Span, textIn } from './separators'

/**
 * What else a duration can be:
 * - 'clock' is "17:30" or "0900 hrs", and "09h" in a language that tells the time so;
 * - 'hour' is "15 uur" in such a language, and 'early hour' is "3 uur";
 * - 'padded hour' is "09h" in any other language.
 */
export type Lookalike = 'year' | 'clock' | 'hour' | 'early hour' | 'padded hour'

export const looksLikeTime = (lookalike: Lookalike | undefined): boolean =>
  lookalike === 'clock' || lookalike === 'hour' || lookalike === 'padded hour'

export function lookalikeOf(reader: Reader, span: Span): Lookalike | undefined {
  const { input, start } = span
  const { clockUnits } = reader.dictionary
  const text = textIn(span)
  if (/^(([01]?\d|2[0-3]):\d\d|0\d{3}h|(1\d|2[0-3])[0-5]\dhrs)/.test(text)) return 'clock'
  if (/^(19|20)\d\d\D+$/.test(text) && text.slice(0, 4) !== '2000') return 'year'
  const hour = (clockUnits.length > 0 ? numbersAt(reader, input, start) : []).find(({ value, end }) => {
    const [minutes] = /^(\.[0-5]\d)?/.exec(input.folded.text.slice(end)) as string[]
    const from = end + minutes.length
    const follows = (unit: string) =>
      input.folded.text.startsWith(unit, from) && isBoundary(input, from + unit.length)
    return value < 24 && clockUnits.some(follows)
  })
  if (!hour) return /^0\dh/.test(text) ? 'padded hour' : undefined
  return /^0\d/.test(text) ? 'clock' : hour.value > LAST_VAGUE_HOUR ? 'hour' : 'early hour'
}
