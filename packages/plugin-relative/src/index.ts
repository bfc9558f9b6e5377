import { definePlugin, type MomentInput, type Part } from '@timewords/core'
import { optionsOf } from '@timewords/core/options'
import { READERS } from '@timewords/time/read/readers'
import { literal } from '@timewords/words/text/phrases'
import { calendar } from './calendar'
import type { CalendarOptions, RelativeOptions } from './options'
import { relativeTime } from './relative'

export type { CalendarOptions, RelativeOptions }

/** What the `relative` plugin adds to a core. */
export interface RelativeMethods {
  /**
   * Says how long ago, or how far ahead, a moment is.
   *
   * @example
   * core.relative('2026-06-14T09:00Z', { now: '2026-06-15T12:00Z', timeZone: 'UTC' }) // "yesterday"
   */
  relative(moment: MomentInput, options?: RelativeOptions): string
  /**
   * The same text in pieces, for styling numbers and words apart.
   *
   * @example
   * core.relativeToParts(0, { now: 300_000 })[0] // { type: 'integer', value: '5', unit: 'minute' }
   */
  relativeToParts(moment: MomentInput, options?: RelativeOptions): Part[]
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
    relative(moment: MomentInput, options?: RelativeOptions): string
  }
}

/**
 * The plugin that says moments in words.
 *
 * @example
 * createCore().extend(relative).relative(Date.now() - 60_000) // "1 minute ago"
 */
export const relative = /* @__PURE__ */ definePlugin<RelativeMethods>({
  name: 'timewords/relative',
  methods: ['relative', 'relativeToParts', 'calendar'],
  provides: { readers: READERS },
  setup: () => ({
    relative(moment, options) {
      return relativeTime(this, moment, optionsOf(options), 'text')
    },
    relativeToParts(moment, options) {
      const result = relativeTime(this, moment, optionsOf(options), 'parts')
      return typeof result === 'string' ? literal(result) : result
    },
    calendar(moment, options) {
      return calendar(this, moment, optionsOf(options))
    },
  }),
})

export default relative
