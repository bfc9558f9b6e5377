import type { Checked } from '@timewords/core/options'
import type { NumberSymbols } from '@timewords/core/table'
import type { Amounts } from '@timewords/time/arithmetic/amounts'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { between } from '@timewords/time/arithmetic/unit-set'
import { checkUnitOrder } from '@timewords/time/unit-options'
import { HOURS, MINUTES, SECONDS, type Unit } from '@timewords/time/units'
import { paddedWriter } from '@timewords/words/text/numbers'
import { toClockFields } from './fields'
import type { MINI_OPTIONS } from './mini/options'

export type CheckedOptions = Checked<typeof MINI_OPTIONS>

/** What a clock shows, and how it writes each field. The mini plugin and the full one both use it. */
export function compileFace(symbols: NumberSymbols, options: CheckedOptions) {
  const { largestUnit, smallestUnit = SECONDS, roundingMode = 'halfExpand', pad } = options
  checkUnitOrder(largestUnit, smallestUnit)
  const last: Unit = Math.min(smallestUnit, SECONDS)
  const { fractionDigits = smallestUnit > last ? 3 : 0 } = options
  const writeFirst = paddedWriter(pad ? 2 : 1, symbols)
  const writeField = paddedWriter(2, symbols)
  const writeDecimals = paddedWriter(fractionDigits, symbols)
  const firstUnit = (counts: Count[]): Unit =>
    largestUnit ?? (counts[HOURS] || last < SECONDS ? HOURS : MINUTES)

  function text(amounts: Amounts): string {
    const { negative, counts, decimals } = toClockFields(amounts, last, fractionDigits)
    const first = firstUnit(counts)
    let text = (negative ? symbols.minus : '') + writeFirst(counts[first])
    for (let unit = first + 1; unit <= last; unit++) text += `:${writeField(counts[unit])}`
    return fractionDigits > 0 ? text + symbols.decimal + writeDecimals(decimals) : text
  }

  return {
    units: between(largestUnit ?? HOURS, last),
    rules: { roundingMode, fractionDigits },
    last,
    firstUnit,
    writeFirst,
    writeField,
    writeDecimals,
    text,
  }
}
