import { CACHE_SIZE } from '@timewords/cache'
import type { Context, DurationInput, Part } from '@timewords/core'
import { optionsOf } from '@timewords/core/options'
import { durationOrZero } from '@timewords/time/read/bad-value'
import { FULL_READERS } from '@timewords/time/read/full-readers'
import { defineLender } from '@timewords/time/readers'
import { measure } from './measure'
import type { HumanizeOptions } from './options'
import { planOf } from './plan'
import { writerFor, writers } from './writers'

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
   * How many compiled formatters are kept.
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

function amountsOf(context: Context, duration: DurationInput, options: HumanizeOptions) {
  const plan = planOf(options, context.settings.unitLengths)
  return measure(durationOrZero(context, duration, options.timeZone), plan)
}

/**
 * The plugin that says durations in words.
 *
 * @example
 * createCore().extend(humanize).humanize('PT2H30M') // "2 hours and 30 minutes"
 */
export const humanize = /* @__PURE__ */ defineLender<HumanizeMethods>({
  name: 'timewords/humanize',
  methods: ['humanize', 'humanizeToParts', 'clearDurationHumanizerCache', 'getDurationHumanizerCacheStats'],
  readers: FULL_READERS,
  setup: () => ({
    humanize(duration, given) {
      const options = optionsOf(given)
      const { shortcut, text } = writerFor(this, options)
      return (
        shortcut?.(duration, options, this.settings.unitLengths) ?? text(amountsOf(this, duration, options))
      )
    },
    humanizeToParts(duration, given) {
      const options = optionsOf(given)
      return writerFor(this, options).parts(amountsOf(this, duration, options))
    },
    clearDurationHumanizerCache: writers.clear,
    getDurationHumanizerCacheStats: () => ({
      durationFormat: { size: writers.size(), maxSize: CACHE_SIZE },
    }),
  }),
})

export default humanize
