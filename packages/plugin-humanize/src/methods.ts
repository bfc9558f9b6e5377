import { CACHE_SIZE } from '@timewords/cache'
import type { Context, Part } from '@timewords/core'
import { checkOptions, optionsKey, optionsOf } from '@timewords/core/options'
import { measureValue } from '@timewords/time/read/bad-value'
import { formatters } from '@timewords/words/locale/formatters'
import { unitWords } from '@timewords/words/sources/unit-words'
import { compileMeasure } from './measure'
import { type CheckedOptions, HUMANIZE_OPTIONS, type HumanizeOptions } from './options'
import { compileRangeWriter, measureRange } from './range'
import { compileWriter } from './writer'

const cache = /* @__PURE__ */ formatters(unitWords, (words, options: CheckedOptions, tables) => ({
  words,
  options,
  measure: compileMeasure(options),
  ...compileWriter(words, options, tables),
}))

function formatterFor(context: Context, options: HumanizeOptions) {
  const checked = checkOptions(HUMANIZE_OPTIONS, options)
  const formatter = cache.get(context, options.locale, optionsKey(HUMANIZE_OPTIONS, checked), checked)
  if (formatter.error) context.report(formatter.error)
  return formatter
}

export function humanize(this: Context, duration: unknown, given?: HumanizeOptions): string {
  const options = optionsOf(given)
  const { measure, text } = formatterFor(this, options)
  return text(measureValue(this, duration, options, measure))
}

export function humanizeToParts(this: Context, duration: unknown, given?: HumanizeOptions): Part[] {
  const options = optionsOf(given)
  const { measure, parts } = formatterFor(this, options)
  return parts(measureValue(this, duration, options, measure))
}

/** Made at the first range, so that `humanize` alone neither bundles nor compiles them. */
const rangeWriters = /* @__PURE__ */ new WeakMap<object, ReturnType<typeof compileRangeWriter>>()

export function humanizeRange(this: Context, from: unknown, to: unknown, given?: HumanizeOptions): string {
  const options = optionsOf(given)
  const formatter = formatterFor(this, options)
  const write =
    rangeWriters.get(formatter) ?? compileRangeWriter(formatter.words, formatter.options, formatter)
  rangeWriters.set(formatter, write)
  const [start, end] = measureRange(this, [from, to], options, formatter.measure)
  return write(start, end)
}

export const clearDurationHumanizerCache = (): void => cache.clear()

export function getDurationHumanizerCacheStats() {
  const count = [...cache.entries()].reduce((sum, { formatters }) => sum + formatters.size, 0)
  return { durationFormat: { size: Math.min(count, CACHE_SIZE), maxSize: CACHE_SIZE } }
}
