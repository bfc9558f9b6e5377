import type { Context, Part } from '@timewords/core'
import { type Checked, checkOptions, optionsKey } from '@timewords/core/options'
import type { NumberSymbols } from '@timewords/core/table'
import type { Amounts } from '@timewords/time/arithmetic/amounts'
import { createBalancer } from '@timewords/time/arithmetic/balancer'
import { singular } from '@timewords/time/units'
import { formatters } from '@timewords/words/locale/formatters'
import { numberWords } from '@timewords/words/sources/number-words'
import { signParts, signsOf } from '@timewords/words/text/signs'
import { compileFace } from './face'
import { toClockFields } from './fields'
import { CLOCK_OPTIONS, type ClockOptions } from './options'

function compileClock(symbols: NumberSymbols, options: Checked<typeof CLOCK_OPTIONS>) {
  const signs = signsOf(symbols, options)
  const { units, rules, last, firstUnit, writeFirst, writeField, writeDecimals, text } = compileFace(
    { ...symbols, minus: signs.minus },
    options,
  )

  function parts(amounts: Amounts): Part[] {
    const { negative, counts, decimals } = toClockFields(amounts, last, rules.fractionDigits)
    const first = firstUnit(counts)
    const parts = signParts(signs, negative, first)
    for (let unit = first; unit <= last; unit++) {
      if (unit > first) parts.push({ type: 'literal', value: ':' })
      const write = unit > first ? writeField : writeFirst
      parts.push({ type: 'integer', value: write(counts[unit]), unit: singular(unit) })
    }
    if (rules.fractionDigits > 0) {
      const unit = singular(last)
      parts.push(
        { type: 'decimal', value: symbols.decimal, unit },
        { type: 'fraction', value: writeDecimals(decimals), unit },
      )
    }
    return parts
  }

  const withPlus = (amounts: Amounts) => (amounts.negative ? '' : signs.plus) + text(amounts)

  return { measure: createBalancer(units, rules), text: signs.plus ? withPlus : text, parts }
}

const clocks = /* @__PURE__ */ formatters(numberWords, compileClock)

export function clockFor(context: Context, options: ClockOptions) {
  const checked = checkOptions(CLOCK_OPTIONS, options)
  return clocks.get(context, options.locale, optionsKey(CLOCK_OPTIONS, checked), checked)
}
