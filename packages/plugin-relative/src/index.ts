import { type DurationInput, definePlugin, type MomentInput, type Part } from '@timewords/core'
import { READERS } from '@timewords/time/read/readers'
import { calendar, relative as relativeMethod, relativeToParts } from './methods'
import type { CalendarOptions, RelativeOptions } from './options'

export type { CalendarOptions, RelativeOptions }

/** A date, or a duration from now. A number is always a date, in epoch milliseconds. */
type RelativeInput = MomentInput | Exclude<DurationInput, { start: unknown }>

/** The methods that the `relative` plugin adds to a core. */
export interface RelativeMethods {
  /**
   * Formats a date as relative time, such as "5 minutes ago" or "in 3 days".
   *
   * @example
   * core.relative('2026-06-14T09:00Z', { now: '2026-06-15T12:00Z', timeZone: 'UTC' }) // "yesterday"
   * core.relative({ days: 3 }) // "in 3 days"
   */
  relative(date: RelativeInput, options?: RelativeOptions): string
  /**
   * Returns the text of `relative` as a list of parts, so that you can style numbers and words separately.
   *
   * @example
   * core.relativeToParts(0, { now: 300_000 })[0] // { type: 'integer', value: '5', unit: 'minute' }
   */
  relativeToParts(date: RelativeInput, options?: RelativeOptions): Part[]
  /**
   * Formats a date as an everyday phrase, such as "yesterday at 3:32 PM". Outside the last, current and next week,
   * the result is only the date.
   *
   * @example
   * core.calendar('2026-06-22 15:32', { now: '2026-06-18 12:00' }) // "next Monday at 3:32 PM"
   */
  calendar(date: MomentInput, options?: CalendarOptions): string
}

declare module 'timewords' {
  interface DefaultMethods extends Omit<RelativeMethods, 'relative'> {
    // Declared here, so that it merges with the mini plugin's as an overload.
    /**
     * Formats a date as relative time, such as "5 minutes ago" or "in 3 days".
     *
     * @example
     * core.relative(Date.now() - 300_000, { locale: 'de' }) // "vor 5 Minuten"
     */
    relative(date: RelativeInput, options?: RelativeOptions): string
  }
}

const methods = { relative: relativeMethod, relativeToParts, calendar }

/**
 * The plugin that formats relative time and calendar phrases.
 * You cannot call a plugin. Pass it to `extend`, or import the function `relative` from `timewords/functions`.
 *
 * @example
 * createCore().extend(relative).relative(Date.now() - 60_000) // "1 minute ago"
 */
export const relative = /* @__PURE__ */ definePlugin<RelativeMethods>({
  name: 'timewords/relative',
  methods: /* @__PURE__ */ Object.keys(methods) as (keyof RelativeMethods)[],
  provides: { readers: READERS },
  setup: () => methods,
})

export default relative
