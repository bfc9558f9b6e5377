import { type DurationInput, definePlugin, type Part } from '@timewords/core'
import { READERS } from '@timewords/time/read/readers'
import {
  clearDurationHumanizerCache,
  getDurationHumanizerCacheStats,
  humanize as humanizeMethod,
  humanizeRange,
  humanizeToParts,
} from './methods'
import type { HumanizeOptions } from './options'

export type { HumanizeOptions }

/** The methods that the `humanize` plugin adds to a core. */
export interface HumanizeMethods {
  /**
   * Formats a duration in words.
   *
   * @example
   * core.humanize({ hours: 2, minutes: 30 }) // "2 hours and 30 minutes"
   * core.humanize(9_000_000, { locale: 'es' }) // "2 horas y 30 minutos"
   */
  humanize(duration: DurationInput, options?: HumanizeOptions): string
  /**
   * Returns the text of `humanize` as a list of parts, so that you can style numbers and words separately.
   *
   * @example
   * core.humanizeToParts({ hours: 2 })[0] // { type: 'integer', value: '2', unit: 'hour' }
   */
  humanizeToParts(duration: DurationInput, options?: HumanizeOptions): Part[]
  /**
   * Formats a range of durations in words. If both ends have the same unit, that unit is written once.
   *
   * @example
   * core.humanizeRange({ minutes: 25 }, { minutes: 35 }) // "25–35 minutes"
   */
  humanizeRange(from: DurationInput, to: DurationInput, options?: HumanizeOptions): string
  /**
   * Empties the cache of `humanize` formatters, which all cores share. Results do not change.
   *
   * @example
   * core.clearDurationHumanizerCache()
   */
  clearDurationHumanizerCache(): void
  /**
   * Returns the number of `humanize` formatters in the cache as `size`. The count stops at `maxSize`.
   *
   * @example
   * core.clearDurationHumanizerCache()
   * core.humanize(1000)
   * core.getDurationHumanizerCacheStats() // { durationFormat: { size: 1, maxSize: 200 } }
   */
  getDurationHumanizerCacheStats(): { durationFormat: { size: number; maxSize: number } }
}

declare module 'timewords' {
  interface DefaultMethods extends Omit<HumanizeMethods, 'humanize'> {
    // Declared here, so that it merges with the mini plugin's as an overload.
    /**
     * Formats a duration in words.
     *
     * @example
     * core.humanize({ hours: 2, minutes: 30 }) // "2 hours and 30 minutes"
     */
    humanize(duration: DurationInput, options?: HumanizeOptions): string
  }
}

const methods = {
  humanize: humanizeMethod,
  humanizeToParts,
  humanizeRange,
  clearDurationHumanizerCache,
  getDurationHumanizerCacheStats,
}

/**
 * The plugin that formats durations in words.
 * You cannot call a plugin. Pass it to `extend`, or import the function `humanize` from `timewords/functions`.
 *
 * @example
 * createCore().extend(humanize).humanize('PT2H30M') // "2 hours and 30 minutes"
 */
export const humanize = /* @__PURE__ */ definePlugin<HumanizeMethods>({
  name: 'timewords/humanize',
  methods: /* @__PURE__ */ Object.keys(methods) as (keyof HumanizeMethods)[],
  provides: { readers: READERS },
  setup: () => methods,
})

export default humanize
