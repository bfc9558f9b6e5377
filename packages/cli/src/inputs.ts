import type allPlugins from '@timewords/all'
import type { DurationInput, MomentInput } from '@timewords/core'
import { invalid } from '@timewords/core/errors'
import type { ParseOptions } from '@timewords/plugin-parse'
import { looksLikeDate } from '@timewords/time/read/moment-text'

/** Ten digits that as Unix seconds fall between 2001 and 2096. Other ten are milliseconds. */
const LIKELY_SECONDS = /^[1-3]\d{9}$/

/** An object as a back end sends it, such as protobuf's `{"seconds":90,"nanos":0}`. The library checks it. */
function objectIn<Value>(kind: 'date' | 'duration', text: string): Value {
  try {
    return JSON.parse(text)
  } catch {
    throw invalid(kind, text, 'JSON with double quotes, such as {"seconds":90,"nanos":0}')
  }
}

/** Digits alone are epoch milliseconds, and after an @ Unix seconds, as GNU's `date` takes them. */
export function momentIn(text: string): MomentInput {
  if (text.startsWith('{')) return objectIn('date', text)
  if (/^@-?\d+(\.\d+)?$/.test(text)) return { epochSeconds: Number(text.slice(1)) }
  if (LIKELY_SECONDS.test(text))
    throw invalid('date', text, `@${text} for Unix seconds, or 000${text} for milliseconds`)
  return /^-?\d+$/.test(text) && (text.length === 10 || !looksLikeDate(text)) ? Number(text) : text
}

/** Two moments, with two dots or a tab between them. */
export function rangeIn(text: string): [start: MomentInput, end: MomentInput] {
  const moments = text.split(/\.\.|\t/).map((moment) => momentIn(moment.trim()))
  if (moments.length === 2) return [moments[0], moments[1]]
  throw invalid('date', text, 'a start and an end, as in 2026-06-01..2026-06-05', 'range')
}

/** A bare number is milliseconds. Text is read in the locale, or else in English. */
export function durationIn(core: typeof allPlugins, input: string, options: ParseOptions): DurationInput {
  if (input.startsWith('{')) return objectIn('duration', input)
  if (/^[-+]?\d+((\.\d+)?e[-+]?\d+)?$/i.test(input) && !options.defaultUnit) return input
  const local = core.tryParseDuration(input, options)
  if (local.ok) return local.value
  if (local.error.code === 'missing-unit' && !options.defaultUnit) {
    const grouped = core.tryParseDuration(input, { ...options, defaultUnit: 'milliseconds' })
    if (grouped.ok) return core.toMilliseconds(grouped.value)
  }
  const english =
    local.error.code === 'ambiguous' ? local : core.tryParseDuration(input, { ...options, locale: 'en' })
  if (english.ok) return english.value
  throw local.error
}

/** Several arguments are one value, as in `1 hour 30`. Two numbers stay two, so that "100 200" is not read as 100,200. */
export function joinArguments(words: string[]): string {
  const isNumber = (word = '') => /^[-+]?\d+$/.test(word)
  return words
    .map((word, index) => (isNumber(word) && isNumber(words[index + 1]) ? `${word} ` : word))
    .join(' ')
}
