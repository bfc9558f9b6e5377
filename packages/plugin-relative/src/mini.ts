import { definePlugin } from '@timewords/core'
import { optionsOf } from '@timewords/core/options'
import type { MiniMoment, RelativeMiniOptions } from './mini/options'
import { relativeTime } from './mini/relative'

export type { MiniMoment, RelativeMiniOptions }

/** The method that the mini `relative` plugin adds to a core. */
export interface RelativeMiniMethods {
  /**
   * Formats a date as relative time, such as "5 minutes ago" or "in 3 days".
   *
   * @example
   * core.relative(Date.now() - 300_000, { locale: 'de' }) // "vor 5 Minuten"
   */
  relative(date: MiniMoment, options?: RelativeMiniOptions): string
}

declare module 'timewords' {
  interface DefaultMethods {
    /**
     * Formats a date as relative time, such as "5 minutes ago" or "in 3 days".
     *
     * @example
     * core.relative(Date.now() - 300_000, { locale: 'de' }) // "vor 5 Minuten"
     */
    relative(date: MiniMoment, options?: RelativeMiniOptions): string
  }
}

/**
 * A small version of the `relative` plugin, for a `Date`, epoch milliseconds or ISO 8601. It returns the same text
 * as the full plugin, and throws for a value or option that it does not support.
 * You cannot call a plugin. Pass it to `extend`, or import the function `relative` from `timewords/functions`.
 *
 * @example
 * createCore().extend(relative).relative(Date.now() - 60_000) // "1 minute ago"
 */
export const relative = /* @__PURE__ */ definePlugin<RelativeMiniMethods>({
  name: 'timewords/relative/mini',
  methods: ['relative'],
  setup: () => ({
    relative(date, options) {
      return relativeTime(this, date, optionsOf(options))
    },
  }),
})

export default relative
