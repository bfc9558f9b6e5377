import { type DurationInput, definePlugin, type Part } from '@timewords/core'
import { optionsOf } from '@timewords/core/options'
import { READERS } from '@timewords/time/read/readers'
import { clockFor } from './clock'
import type { ClockOptions, TemplateOptions } from './options'
import { formatDuration } from './template'

export type { ClockOptions, TemplateOptions }

/** What the `clock` plugin adds to a core. */
export interface ClockMethods {
  /**
   * Shows a duration as a timer does. Hours never wrap.
   *
   * @example
   * core.clock(299_000) // "4:59"
   */
  clock(duration: DurationInput, options?: ClockOptions): string
  /**
   * The same text in pieces.
   *
   * @example
   * core.clockToParts(299_000)[0] // { type: 'integer', value: '4', unit: 'minute' }
   */
  clockToParts(duration: DurationInput, options?: ClockOptions): Part[]
  /**
   * Fills a template of `y M w d h m s S`, repeated for padding, and `[literal text]`.
   * The largest token takes the overflow, and the smallest is rounded.
   *
   * @example
   * core.formatDuration({ days: 2, minutes: 5 }, 'h[h] mm[m]') // "48h 05m"
   */
  formatDuration(duration: DurationInput, template: string, options?: TemplateOptions): string
}

declare module 'timewords' {
  interface DefaultMethods extends ClockMethods {}
}

/**
 * The plugin that shows durations in digits.
 *
 * @example
 * createCore().extend(clock).clock('PT1H1M1S') // "1:01:01"
 */
export const clock = /* @__PURE__ */ definePlugin<ClockMethods>({
  name: 'timewords/clock',
  methods: ['clock', 'clockToParts', 'formatDuration'],
  provides: { readers: READERS },
  setup: () => ({
    clock(duration, given) {
      const options = optionsOf(given)
      const { measure, text } = clockFor(this, options)
      return text(measure(this, duration, options))
    },
    clockToParts(duration, given) {
      const options = optionsOf(given)
      const { measure, parts } = clockFor(this, options)
      return parts(measure(this, duration, options))
    },
    formatDuration(duration, template, options) {
      return formatDuration(this, duration, template, optionsOf(options))
    },
  }),
})

export default clock
