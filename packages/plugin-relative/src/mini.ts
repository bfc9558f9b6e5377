import { definePlugin } from '@timewords/core'
import { optionsOf } from '@timewords/core/options'
import type { MiniMoment, RelativeMiniOptions } from './mini/options'
import { relativeTime } from './mini/relative'

export type { MiniMoment, RelativeMiniOptions }

/** What the mini `relative` plugin adds to a core. */
export interface RelativeMiniMethods {
  /**
   * Says how long ago, or how far ahead, a moment is.
   *
   * @example
   * core.relative(Date.now() - 300_000, { locale: 'de' }) // "vor 5 Minuten"
   */
  relative(moment: MiniMoment, options?: RelativeMiniOptions): string
}

declare module 'timewords' {
  interface DefaultMethods {
    /**
     * Says how long ago, or how far ahead, a moment is.
     *
     * @example
     * core.relative(Date.now() - 300_000, { locale: 'de' }) // "vor 5 Minuten"
     */
    relative(moment: MiniMoment, options?: RelativeMiniOptions): string
  }
}

/**
 * `relative` for the common cases, at a quarter of the size. It writes what the full plugin writes, or throws.
 * It cannot be called: give it to `extend`, or import the function `relative` from `timewords/functions`.
 *
 * @example
 * createCore().extend(relative).relative(Date.now() - 60_000) // "1 minute ago"
 */
export const relative = /* @__PURE__ */ definePlugin<RelativeMiniMethods>({
  name: 'timewords/relative/mini',
  methods: ['relative'],
  setup: () => ({
    relative(moment, options) {
      return relativeTime(this, moment, optionsOf(options))
    },
  }),
})

export default relative
