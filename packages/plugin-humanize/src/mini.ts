import { definePlugin } from '@timewords/core'
import { checkMiniOptions } from '@timewords/core/mini'
import { measure } from './mini/measure'
import {
  ACCEPTED,
  type AsGivenOptions,
  type HumanizeMiniOptions,
  type MiniDuration,
  refuse,
} from './mini/options'
import { write } from './mini/write'

export type { HumanizeMiniOptions, MiniDuration }

/** What the mini `humanize` plugin adds to a core. */
export interface HumanizeMiniMethods {
  /**
   * Says milliseconds, or an object of fields, in words.
   *
   * @example
   * core.humanize(9_000_000, { locale: 'es' }) // "2 horas y 30 minutos"
   */
  humanize(milliseconds: number, options?: HumanizeMiniOptions): string
  humanize(duration: MiniDuration, options?: AsGivenOptions): string
}

declare module 'timewords' {
  interface DefaultMethods {
    /**
     * Says milliseconds, or an object of fields, in words.
     *
     * @example
     * core.humanize(9_000_000, { locale: 'es' }) // "2 horas y 30 minutos"
     */
    humanize(milliseconds: number, options?: HumanizeMiniOptions): string
    humanize(duration: MiniDuration, options?: AsGivenOptions): string
  }
}

/**
 * `humanize` for the common cases, at under a third of the size. It writes what the full plugin writes, or throws.
 *
 * @example
 * createCore().extend(humanize).humanize(90_000) // "1 minute and 30 seconds"
 */
export const humanize = /* @__PURE__ */ definePlugin<HumanizeMiniMethods>({
  name: 'timewords/humanize/mini',
  methods: ['humanize'],
  setup: () => ({
    humanize(duration: MiniDuration, given?: HumanizeMiniOptions) {
      const options = given ?? {}
      checkMiniOptions(options, ACCEPTED, refuse)
      return write(this, measure(this, duration, options), options)
    },
  }),
})

export default humanize
