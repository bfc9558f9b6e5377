import { type DurationInput, definePlugin, type Part } from '@timewords/core'
import { READERS } from '@timewords/time/read/readers'
import { clock as clockMethod, clockToParts, formatDuration } from './methods'
import type { ClockOptions, TemplateOptions } from './options'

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
  interface DefaultMethods extends Omit<ClockMethods, 'clock'> {
    // Declared here, so that it merges with the mini plugin's as an overload.
    /**
     * Shows a duration as a timer does. Hours never wrap.
     *
     * @example
     * core.clock(299_000) // "4:59"
     */
    clock(duration: DurationInput, options?: ClockOptions): string
  }
}

const methods = { clock: clockMethod, clockToParts, formatDuration }

/**
 * The plugin that shows durations in digits.
 * It cannot be called: give it to `extend`, or import the function `clock` from `timewords/functions`.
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
