import { type DurationInput, definePlugin, type Part } from '@timewords/core'
import { READERS } from '@timewords/time/read/readers'
import { clock as clockMethod, clockToParts, formatDuration } from './methods'
import type { ClockOptions, TemplateOptions } from './options'

export type { ClockOptions, TemplateOptions }

/** The methods that the `clock` plugin adds to a core. */
export interface ClockMethods {
  /**
   * Formats a duration as a clock, such as "4:59". Hours do not restart at 24, so 40 hours is "40:00:00".
   *
   * @example
   * core.clock(299_000) // "4:59"
   */
  clock(duration: DurationInput, options?: ClockOptions): string
  /**
   * Returns the text of `clock` as a list of parts, so that you can style each field separately.
   *
   * @example
   * core.clockToParts(299_000)[0] // { type: 'integer', value: '4', unit: 'minute' }
   */
  clockToParts(duration: DurationInput, options?: ClockOptions): Part[]
  /**
   * Formats a duration with a template. The tokens are `y M w d h m s S`. Repeat a token to pad it with zeros, and
   * put literal text in `[brackets]`. The largest token includes all larger units, and the smallest is rounded.
   *
   * @example
   * core.formatDuration({ days: 2, minutes: 5 }, 'h[h] mm[m]') // "48h 05m"
   */
  formatDuration(duration: DurationInput, template: string, options?: TemplateOptions): string
}

declare module 'timewords' {
  interface DefaultMethods extends Omit<ClockMethods, 'clock'> {
    // Declared here, so that it merges with the mini plugin's as an overload.
    /**
     * Formats a duration as a clock, such as "4:59". Hours do not restart at 24, so 40 hours is "40:00:00".
     *
     * @example
     * core.clock(299_000) // "4:59"
     */
    clock(duration: DurationInput, options?: ClockOptions): string
  }
}

const methods = { clock: clockMethod, clockToParts, formatDuration }

/**
 * The plugin that formats durations as clocks and with templates.
 * You cannot call a plugin. Pass it to `extend`, or import the function `clock` from `timewords/functions`.
 *
 * @example
 * createCore().extend(clock).clock('PT1H1M1S') // "1:01:01"
 */
export const clock = /* @__PURE__ */ definePlugin<ClockMethods>({
  name: 'timewords/clock',
  methods: /* @__PURE__ */ Object.keys(methods) as (keyof ClockMethods)[],
  provides: { readers: READERS },
  setup: () => methods,
})

export default clock
