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
   * Formats a range of durations. A unit that both ends share is written once.
   *
   * @example
   * core.humanizeRange({ minutes: 25 }, { minutes: 35 }) // "25–35 minutes"
   */
  humanizeRange(from: DurationInput, to: DurationInput, options?: HumanizeOptions): string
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

const methods = {
  humanize: humanizeMethod,
  humanizeToParts,
  humanizeRange,
  clearDurationHumanizerCache,
  getDurationHumanizerCacheStats,
}

/**
 * The plugin that says durations in words.
 * It cannot be called: give it to `extend`, or import the function `humanize` from `timewords/functions`.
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
