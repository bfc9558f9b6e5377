import { checkMiniOptions } from '@timewords/core/mini'
import { defineLender } from '@timewords/time/readers'
import { ACCEPTED, type MiniMoment, type RelativeMiniOptions, refuse } from './mini/options'
import { readMoment, zoneOf } from './mini/read'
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
 *
 * @example
 * createCore().extend(relative).relative(Date.now() - 60_000) // "1 minute ago"
 */
export const relative = /* @__PURE__ */ defineLender<RelativeMiniMethods>({
  name: 'timewords/relative/mini',
  methods: ['relative'],
  readers: { moment: (value, timeZone) => readMoment(value, zoneOf(timeZone)) },
  setup: () => ({
    relative(moment, given) {
      const options = given ?? {}
      checkMiniOptions(options, ACCEPTED, refuse)
      return relativeTime(this, moment, options)
    },
  }),
})

export default relative
