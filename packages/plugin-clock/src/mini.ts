import { type CallSettings, definePlugin, type UnitName } from '@timewords/core'
import { rejectUndeclared } from '@timewords/core/mini'
import { checkOptions, type OptionsOf, optionsKey, optionsOf } from '@timewords/core/options'
import type { NumberSymbols } from '@timewords/core/table'
import { ENGLISH_NUMBERS } from '@timewords/locales/built-in/english'
import { POWERS_OF_TEN, splitMilliseconds } from '@timewords/time/arithmetic/split-milliseconds'
import { type MiniSource, miniFormatters } from '@timewords/words/locale/mini-formatters'
import { supportedBy } from '@timewords/words/sources/probes'
import { intlNumbers } from '@timewords/words/text/numbers'
import { type CheckedOptions, compileFace } from './face'
import { FULL_ONLY_OPTIONS } from './generated/options'
import { MINI_OPTIONS } from './mini/options'
import { millisecondsOf, requireFull } from './mini/read'

type MiniUnit = UnitName<'weeks' | 'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds'>

/** Milliseconds, or fields from weeks to milliseconds with at most two decimals: `{ minutes: 9, seconds: 59 }`. */
export type MiniClockDuration = number | { readonly [Unit in MiniUnit]?: number | undefined }

/** The options of the mini `clock`. Here, `fractionDigits` can be at most 6. */
export interface ClockMiniOptions extends Omit<CallSettings, 'unitLengths'>, OptionsOf<typeof MINI_OPTIONS> {}

/** The method that the mini `clock` plugin adds to a core. */
export interface ClockMiniMethods {
  /**
   * Formats milliseconds, or an object of fields, as a clock. Hours do not restart at 24.
   *
   * @example
   * core.clock(599_000) // "9:59"
   */
  clock(duration: MiniClockDuration, options?: ClockMiniOptions): string
}

declare module 'timewords' {
  interface DefaultMethods {
    /**
     * Formats milliseconds, or an object of fields, as a clock. Hours do not restart at 24.
     *
     * @example
     * core.clock(599_000) // "9:59"
     */
    clock(duration: MiniClockDuration, options?: ClockMiniOptions): string
  }
}

const source: MiniSource<NumberSymbols> = {
  fromTable: (table) => table.numbers,
  fromIntl(tag) {
    const locale = supportedBy(Intl.NumberFormat, tag)
    return locale ? intlNumbers(locale) : undefined
  },
  english: ENGLISH_NUMBERS,
}

function compileWriter(symbols: NumberSymbols, options: CheckedOptions) {
  const { units, rules, text } = compileFace(symbols, options)
  if (!POWERS_OF_TEN[rules.fractionDigits]) requireFull('fractionDigits', rules.fractionDigits)
  return (milliseconds: number) => text(splitMilliseconds(milliseconds, units, rules))
}

const writers = /* @__PURE__ */ miniFormatters<NumberSymbols, CheckedOptions, number>(
  source,
  compileWriter,
  requireFull,
)
const onUndeclared = /* @__PURE__ */ rejectUndeclared(MINI_OPTIONS, FULL_ONLY_OPTIONS, requireFull)

/**
 * A small version of the `clock` plugin, for milliseconds and plain fields. It returns the same text as the full
 * plugin, and throws for a value or option that it does not support.
 * You cannot call a plugin. Pass it to `extend`, or import the function `clock` from `timewords/functions`.
 *
 * @example
 * createCore().extend(clock).clock(599_000) // "9:59"
 */
export const clock = /* @__PURE__ */ definePlugin<ClockMiniMethods>({
  name: 'timewords/clock/mini',
  methods: ['clock'],
  setup: () => ({
    clock(duration, given) {
      const options = optionsOf(given)
      const checked = checkOptions(MINI_OPTIONS, options, onUndeclared)
      if (typeof this.settings.unitLengths === 'object') requireFull('unitLengths', this.settings.unitLengths)
      const write = writers.get(this, options.locale, optionsKey(MINI_OPTIONS, checked), checked)
      return write(this, millisecondsOf(this, duration))
    },
  }),
})

export default clock
