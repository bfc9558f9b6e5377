import { type DurationInput, definePlugin, type MomentInput, type Part } from '@timewords/core'
import { READERS } from '@timewords/time/read/readers'
import { calendar, relative as relativeMethod, relativeToParts } from './methods'
import type { CalendarOptions, RelativeOptions } from './options'

export type { CalendarOptions, RelativeOptions }

/** A moment, or a duration from now. A number is always a moment. */
type RelativeInput = MomentInput | Exclude<DurationInput, { start: unknown }>

/** What the `relative` plugin adds to a core. */
export interface RelativeMethods {
  /**
   * Says how long ago, or how far ahead, a moment is.
   *
   * @example
   * core.relative('2026-06-14T09:00Z', { now: '2026-06-15T12:00Z', timeZone: 'UTC' }) // "yesterday"
   * core.relative({ days: 3 }) // "in 3 days"
   */
  relative(moment: RelativeInput, options?: RelativeOptions): string
  /**
   * The same text in pieces, for styling numbers and words apart.
   *
   * @example
   * core.relativeToParts(0, { now: 300_000 })[0] // { type: 'integer', value: '5', unit: 'minute' }
   */
  relativeToParts(moment: RelativeInput, options?: RelativeOptions): Part[]
  /**
   * Names a moment's day and time as people do.
   *
   * @example
   * core.calendar('2026-06-22 15:32', { now: '2026-06-18 12:00' }) // "next Monday at 3:32 PM"
   */
  calendar(moment: MomentInput, options?: CalendarOptions): string
}

declare module 'timewords' {
  interface DefaultMethods extends Omit<RelativeMethods, 'relative'> {
    // Declared here, so that it merges with the mini plugin's as an overload.
    /**
     * Says how long ago, or how far ahead, a moment is.
     *
     * @example
     * core.relative(Date.now() - 300_000, { locale: 'de' }) // "vor 5 Minuten"
     */
    relative(moment: RelativeInput, options?: RelativeOptions): string
  }
}

const methods = { relative: relativeMethod, relativeToParts, calendar }

/**
 * The plugin that says moments in words.
 * It cannot be called: give it to `extend`, or import the function `relative` from `timewords/functions`.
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
