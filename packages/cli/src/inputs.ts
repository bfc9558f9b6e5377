import type allPlugins from '@timewords/all'
import type { DurationInput } from '@timewords/core'
import type { ParseOptions } from '@timewords/plugin-parse'
import { looksLikeDate } from '@timewords/time/read/moment-text'

export function momentIn(text: string): string | number {
  return /^-?\d+$/.test(text) && !looksLikeDate(text) ? Number(text) : text
}

/** A bare number is milliseconds. Text is read in the locale, or else in English. */
export function durationIn(core: typeof allPlugins, input: string, options: ParseOptions): DurationInput {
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
