import { offsetText } from '@timewords/time/calendar/zone'
import { MINUTE_MS } from '@timewords/time/units'
import type { PatternWords } from '@timewords/words/sources/dates/pattern-words'
import { localDigits } from '@timewords/words/text/numbers'
import { type NumberToken, type OffsetToken, ordinalKindOf, type Token } from './tokens'

type Formatter = (value: number) => string

/** The number that a token displays for its field's value. */
export function toDisplayValue(token: NumberToken, value: number): number {
  const { field, width, isTwoDigit, zeroAs = 0, countsFrom = 0 } = token
  if (field === 'fraction') return Math.floor(value / 10 ** (9 - width))
  return isTwoDigit ? Math.abs(value) % 100 : (value || zeroAs) + countsFrom
}

function numberFormatter(token: NumberToken, words: PatternWords): Formatter {
  const { field, width, isOrdinal, suffixOfOne = '', signedFrom = Infinity } = token
  return (value) => {
    const displayed = toDisplayValue(token, value)
    const sign = displayed < 0 ? '-' : displayed >= signedFrom ? '+' : ''
    const text = sign + localDigits(`${Math.abs(displayed)}`.padStart(width, '0'), words.numbers)
    if (isOrdinal) return words.ordinal(displayed, ordinalKindOf(field)).replace('#', text)
    return displayed === 1 ? text + suffixOfOne : text
  }
}

function offsetFormatter({ separator, prefix, zeroAs, isCompact }: OffsetToken): Formatter {
  return (minutes) => {
    if (minutes === 0 && zeroAs) return zeroAs
    const full = offsetText(minutes * MINUTE_MS, separator)
    const text = isCompact ? full.replace(/:?00$/, '') : full
    return prefix ? prefix + (isCompact ? text.replace(/^(.)0/, '$1') : text) : text
  }
}

/** Makes the function that formats a token's value. A zone token gives the offset, the fallback for a missing name. */
export function tokenFormatter(token: Token, words: PatternWords): Formatter {
  if (token.kind === 'number') return numberFormatter(token, words)
  if (token.kind === 'offset') return offsetFormatter(token)
  const names = token.names(words)
  return (value) => names[value - token.first]
}
