import { CACHE_SIZE } from '@timewords/cache'
import { type Context, type DurationInput, definePlugin, type Part } from '@timewords/core'
import { checkOptions, optionsKey, optionsOf } from '@timewords/core/options'
import { measureValue } from '@timewords/time/read/bad-value'
import { READERS } from '@timewords/time/read/readers'
import { formatters } from '@timewords/words/locale/formatters'
import { unitWords } from '@timewords/words/sources/unit-words'
import { compileMeasure } from './measure'
import { type CheckedOptions, HUMANIZE_OPTIONS, type HumanizeOptions } from './options'
import { compileWriter } from './writer'

export type { HumanizeOptions }

/** What the `humanize` plugin adds to a core. */
export interface HumanizeMethods {
  /**
   * Says a duration in words.
   *
   * @example
   * core.humanize({ hours: 2, minutes: 30 }) // "2 hours and 30 minutes"
   * core.humanize(9_000_000, { locale: 'es' }) // "2 horas y 30 minutos"
   */
  humanize(duration: DurationInput, options?: HumanizeOptions): string
  /**
   * The same text in pieces, for styling numbers and words apart.
   *
   * @example
   * core.humanizeToParts({ hours: 2 })[0] // { type: 'integer', value: '2', unit: 'hour' }
   */
  humanizeToParts(duration: DurationInput, options?: HumanizeOptions): Part[]
  /**
   * Drops the compiled formatters, which all cores share. No result changes.
   *
   * @example
   * core.clearDurationHumanizerCache()
   */
  clearDurationHumanizerCache(): void
  /**
   * How many compiled formatters are kept, counted up to `maxSize`.
   *
   * @example
   * core.getDurationHumanizerCacheStats() // { durationFormat: { size: 1, maxSize: 200 } }
   */
  getDurationHumanizerCacheStats(): { durationFormat: { size: number; maxSize: number } }
}

declare module 'timewords' {
  interface DefaultMethods extends Omit<HumanizeMethods, 'humanize'> {
    // Declared here, so that it merges with the mini plugin's as an overload.
    /**
     * Says a duration in words.
     *
     * @example
     * core.humanize({ hours: 2, minutes: 30 }) // "2 hours and 30 minutes"
     */
    humanize(duration: DurationInput, options?: HumanizeOptions): string
  }
}

const cache = /* @__PURE__ */ formatters(unitWords, (words, options: CheckedOptions, tables) => ({
  measure: compileMeasure(options),
  ...compileWriter(words, options, tables),
}))

function formatterFor(context: Context, options: HumanizeOptions) {
  const checked = checkOptions(HUMANIZE_OPTIONS, options)
  const formatter = cache.get(context, options.locale, optionsKey(HUMANIZE_OPTIONS, checked), checked)
  if (formatter.error) context.report(formatter.error)
  return formatter
}

/**
 * The plugin that says durations in words.
 *
 * @example
 * createCore().extend(humanize).humanize('PT2H30M') // "2 hours and 30 minutes"
 */
export const humanize = /* @__PURE__ */ definePlugin<HumanizeMethods>({
  name: 'timewords/humanize',
  methods: ['humanize', 'humanizeToParts', 'clearDurationHumanizerCache', 'getDurationHumanizerCacheStats'],
  provides: { readers: READERS },
  setup: () => ({
    humanize(duration, given) {
      const options = optionsOf(given)
      const { measure, text } = formatterFor(this, options)
      return text(measureValue(this, duration, options, measure))
    },
    humanizeToParts(duration, given) {
      const options = optionsOf(given)
      const { measure, parts } = formatterFor(this, options)
      return parts(measureValue(this, duration, options, measure))
    },
    clearDurationHumanizerCache: cache.clear,
    getDurationHumanizerCacheStats() {
      const count = [...cache.entries()].reduce((sum, { formatters }) => sum + formatters.size, 0)
      return { durationFormat: { size: Math.min(count, CACHE_SIZE), maxSize: CACHE_SIZE } }
    },
  }),
})

export default humanize
