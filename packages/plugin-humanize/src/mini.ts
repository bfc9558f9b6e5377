import { definePlugin } from '@timewords/core'
import { rejectUndeclared } from '@timewords/core/mini'
import { checkOptions, optionsKey, optionsOf } from '@timewords/core/options'
import type { Amounts } from '@timewords/time/arithmetic/amounts'
import { miniFormatters } from '@timewords/words/locale/mini-formatters'
import { joinerOf } from '@timewords/words/text/lists'
import { listKindOf, type StyleOptions, widthOf } from '@timewords/words/text/style'
import { FULL_ONLY_OPTIONS } from './generated/options'
import { createListWriter } from './list-writer'
import { measure } from './mini/measure'
import {
  type AsGivenOptions,
  type HumanizeMiniOptions,
  MINI_OPTIONS,
  type MiniDuration,
  requireFull,
} from './mini/options'
import { type MiniWords, miniWords } from './mini/words'

export type { HumanizeMiniOptions, MiniDuration }

/** The method that the mini `humanize` plugin adds to a core. */
export interface HumanizeMiniMethods {
  /**
   * Formats milliseconds in words.
   *
   * @example
   * core.humanize(9_000_000, { locale: 'es' }) // "2 horas y 30 minutos"
   */
  humanize(milliseconds: number, options?: HumanizeMiniOptions): string
  /**
   * Formats an object of fields in words. The fields are not converted to other units.
   *
   * @example
   * core.humanize({ minutes: 75 }) // "75 minutes"
   */
  humanize(duration: MiniDuration, options?: AsGivenOptions): string
}

declare module 'timewords' {
  interface DefaultMethods {
    /**
     * Formats milliseconds in words.
     *
     * @example
     * core.humanize(9_000_000, { locale: 'es' }) // "2 horas y 30 minutos"
     */
    humanize(milliseconds: number, options?: HumanizeMiniOptions): string
    /**
     * Formats an object of fields in words. The fields are not converted to other units.
     *
     * @example
     * core.humanize({ minutes: 75 }) // "75 minutes"
     */
    humanize(duration: MiniDuration, options?: AsGivenOptions): string
  }
}

function compileWriter(words: MiniWords, style: StyleOptions) {
  const width = widthOf(style)
  const joiner = joinerOf(words, listKindOf(style), width)
  return createListWriter((unit, count) => words.phrase(width, unit, +count), joiner, words.minus)
}

const writers = /* @__PURE__ */ miniFormatters<MiniWords, StyleOptions, Amounts>(
  miniWords,
  compileWriter,
  requireFull,
)
const onUndeclared = /* @__PURE__ */ rejectUndeclared(MINI_OPTIONS, FULL_ONLY_OPTIONS, requireFull)

/**
 * A small version of the `humanize` plugin, for milliseconds and plain fields. It returns the same text as the
 * full plugin, and throws for a value or option that it does not support.
 * You cannot call a plugin. Pass it to `extend`, or import the function `humanize` from `timewords/functions`.
 *
 * @example
 * createCore().extend(humanize).humanize(90_000) // "1 minute and 30 seconds"
 */
export const humanize = /* @__PURE__ */ definePlugin<HumanizeMiniMethods>({
  name: 'timewords/humanize/mini',
  methods: ['humanize'],
  setup: () => ({
    humanize(duration: MiniDuration, given?: HumanizeMiniOptions) {
      const options = optionsOf(given)
      const checked = checkOptions(MINI_OPTIONS, options, onUndeclared)
      const write = writers.get(this, options.locale, optionsKey(MINI_OPTIONS, checked), checked)
      return write(this, measure(this, duration, checked))
    },
  }),
})

export default humanize
