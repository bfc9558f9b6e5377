import { offsetText } from '@timewords/time/calendar/zone'
import { MINUTE_MS } from '@timewords/time/units'
import type { PatternWords } from '@timewords/words/sources/pattern-words'
import { localDigits } from '@timewords/words/text/numbers'
import type { NumberToken, OffsetToken, Token } from './tokens'

type Write = (value: number) => string

/** The number that a token shows for its field's value. */
export function shownAs(
  { field, width, isTwoDigit, zeroAs = 0, plus = 0 }: NumberToken,
  value: number,
): number {
  if (field === 'fraction') return Math.floor(value / 10 ** (9 - width))
  return isTwoDigit ? Math.abs(value) % 100 : (value || zeroAs) + plus
}

function numberWriter(token: NumberToken, words: PatternWords): Write {
  const { field, width, isOrdinal, signedFrom = Infinity } = token
  return (value) => {
    const shown = shownAs(token, value)
    const sign = shown < 0 ? '-' : shown >= signedFrom ? '+' : ''
    const text = sign + localDigits(`${Math.abs(shown)}`.padStart(width, '0'), words.numbers)
    return isOrdinal ? words.ordinal(shown, field === 'day').replace('#', text) : text
  }
}

function offsetWriter({ separator, prefix, zeroAs, isBrief }: OffsetToken): Write {
  return (minutes) => {
    if (minutes === 0 && zeroAs) return zeroAs
    const full = offsetText(minutes * MINUTE_MS, separator)
    const text = isBrief ? full.replace(/:?00$/, '') : full
    return prefix ? prefix + (isBrief ? text.replace(/^(.)0/, '$1') : text) : text
  }
}

/** Writes a field's value as a token shows it. A zone is written by its offset, for where it has no name. */
export function writerOf(token: Token, words: PatternWords): Write {
  if (token.kind === 'number') return numberWriter(token, words)
  if (token.kind === 'offset') return offsetWriter(token)
  const names = token.names(words)
  return (value) => names[value - token.first]
}
