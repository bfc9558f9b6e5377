import { offsetText } from '@timewords/time/calendar/zone'
import { MINUTE_MS } from '@timewords/time/units'
import type { NameWords } from '@timewords/words/sources/name-words'
import { paddedWriter } from '@timewords/words/text/numbers'
import type { NumberToken, OffsetToken, Token } from './tokens'

type Write = (value: number) => string

function numberWriter({ field, width, zeroAs, isOrdinal }: NumberToken, words: NameWords): Write {
  const digits = paddedWriter(width, words.numbers)
  if (field === 'fraction') return (nanoseconds) => digits(Math.floor(nanoseconds / 10 ** (9 - width)))
  if (field === 'year') return (year) => (year < 0 ? `-${digits(-year)}` : digits(year))
  if (isOrdinal) return (value) => digits(value) + words.ordinalSuffix(value)
  return zeroAs ? (value) => digits(value || zeroAs) : digits
}

function offsetWriter({ separator, prefix, zeroAs, isBrief }: Omit<OffsetToken, 'kind' | 'field'>): Write {
  return (minutes) => {
    if (minutes === 0 && zeroAs) return zeroAs
    const full = offsetText(minutes * MINUTE_MS, separator)
    const text = isBrief ? full.replace(/:?00$/, '') : full
    return prefix ? prefix + (isBrief ? text.replace(/^(.)0/, '$1') : text) : text
  }
}

/** Writes a field's value as a token shows it. A zone is written by its offset, for where it has no name. */
export function writerOf(token: Token, words: NameWords): Write {
  if (token.kind === 'number') return numberWriter(token, words)
  if (token.kind === 'offset') return offsetWriter(token)
  if (token.kind === 'zone')
    return offsetWriter({ separator: ':', prefix: 'GMT', isBrief: token.style === 'short' })
  const names = token.names(words)
  return (value) => names[value - token.first]
}
