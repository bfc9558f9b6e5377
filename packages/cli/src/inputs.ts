import type allPlugins from '@timewords/all'
import type { DurationInput, MomentInput } from '@timewords/core'
import { invalid } from '@timewords/core/errors'
import type { ParseOptions } from '@timewords/plugin-parse'
import { UTC } from '@timewords/time/calendar/zone'
import { tryReadMoment } from '@timewords/time/read/moment'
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

/** The two ends of a range have two dots or a tab between them. */
const endsIn = (text: string) => text.split(/\.\.|\t/).map((end) => end.trim())

/** Two arguments are the two ends of a range. */
export const joinRange = (words: string[]): string => words.join(words.length === 2 ? '..' : ' ')

export function rangeIn(text: string): [start: MomentInput, end: MomentInput] {
  const moments = endsIn(text).map(momentIn)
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

export function durationRangeIn(
  core: typeof allPlugins,
  input: string,
  options: ParseOptions,
): [from: DurationInput, to: DurationInput] {
  const ends = endsIn(input)
  if (ends.length !== 2) throw invalid('duration', input, 'a start and an end, as in 25min..35min', 'range')
  // In "25..35 min", the first end would be milliseconds.
  if (
    ends.filter((end) => /^[-+]?[\d.,]*[1-9][\d.,]*$/.test(end)).length === 1 &&
    !options.defaultUnit &&
    !ends.includes('0')
  )
    throw invalid('duration', input, 'a unit on both ends, as in 25min..35min', 'range')
  return [durationIn(core, ends[0], options), durationIn(core, ends[1], options)]
}

/** Text with units, such as "3 days", is a duration unless it is a moment. The library reports what is neither. */
export function momentOrDurationIn(
  core: typeof allPlugins,
  input: string,
  options: ParseOptions,
): MomentInput {
  const moment = momentIn(input)
  if (typeof moment !== 'string' || !/\p{L}/u.test(moment) || tryReadMoment(moment, UTC)) return moment
  const local = core.tryParseDuration(moment, options)
  const triesEnglish = !local.ok && local.error.code !== 'ambiguous'
  const result = triesEnglish ? core.tryParseDuration(moment, { ...options, locale: 'en' }) : local
  // As ISO 8601, since some fields, such as seconds with nanoseconds, would be a timestamp.
  return result.ok ? core.toISODuration(result.value) : moment
}

/** Several arguments are one value, as in `1 hour 30`. Two numbers stay two, so that "100 200" is not read as 100,200. */
export function joinArguments(words: string[]): string {
  const isNumber = (word = '') => /^[-+]?\d+$/.test(word)
  return words
    .map((word, index) => (isNumber(word) && isNumber(words[index + 1]) ? `${word} ` : word))
    .join(' ')
}
