import type { Context, Part } from '@timewords/core'
import { type Checked, checkOptions, optionsKey } from '@timewords/core/options'
import type { NumberSymbols } from '@timewords/core/table'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { between } from '@timewords/time/arithmetic/unit-set'
import { checkUnitOrder } from '@timewords/time/unit-options'
import { HOURS, MINUTES, SECONDS, singular } from '@timewords/time/units'
import { formatters } from '@timewords/words/locale/formatters'
import { numberWords } from '@timewords/words/sources/number-words'
import { paddedWriter } from '@timewords/words/text/numbers'
import { type ClockFields, compileMeasure } from './measure'
import { CLOCK_OPTIONS, type ClockOptions } from './options'

function compileClock(symbols: NumberSymbols, options: Checked<typeof CLOCK_OPTIONS>) {
  const { largestUnit, smallestUnit = SECONDS, roundingMode, pad } = options
  checkUnitOrder(largestUnit, smallestUnit)
  const last = Math.min(smallestUnit, SECONDS)
  const { fractionDigits = smallestUnit > last ? 3 : 0 } = options
  const writeFirst = paddedWriter(pad ? 2 : 1, symbols)
  const writeField = paddedWriter(2, symbols)
  const writeDecimals = paddedWriter(fractionDigits, symbols)
  const firstUnit = (counts: Count[]) => largestUnit ?? (counts[HOURS] || last < SECONDS ? HOURS : MINUTES)

  return {
    measure: compileMeasure(between(largestUnit ?? HOURS, last), fractionDigits, roundingMode),

    text({ negative, counts, decimals }: ClockFields): string {
      const first = firstUnit(counts)
      let text = (negative ? symbols.minus : '') + writeFirst(counts[first])
      for (let unit = first + 1; unit <= last; unit++) text += `:${writeField(counts[unit])}`
      return fractionDigits > 0 ? text + symbols.decimal + writeDecimals(decimals) : text
    },

    parts({ negative, counts, decimals }: ClockFields): Part[] {
      const first = firstUnit(counts)
      const parts: Part[] = negative
        ? [{ type: 'minusSign', value: symbols.minus, unit: singular(first) }]
        : []
      for (let unit = first; unit <= last; unit++) {
        if (unit > first) parts.push({ type: 'literal', value: ':' })
        const write = unit > first ? writeField : writeFirst
        parts.push({ type: 'integer', value: write(counts[unit]), unit: singular(unit) })
      }
      if (fractionDigits > 0) {
        const unit = singular(last)
        parts.push(
          { type: 'decimal', value: symbols.decimal, unit },
          { type: 'fraction', value: writeDecimals(decimals), unit },
        )
      }
      return parts
    },
  }
}

const clocks = /* @__PURE__ */ formatters(numberWords, compileClock)

export function clockFor(context: Context, options: ClockOptions) {
  const checked = checkOptions(CLOCK_OPTIONS, options)
  return clocks.get(context, options.locale, optionsKey(CLOCK_OPTIONS, checked), checked)
}
