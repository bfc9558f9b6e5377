import type { Context, Part } from '@timewords/core'
import { flag, wholeNumber } from '@timewords/core/options'
import type { NumberSymbols } from '@timewords/core/table'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { between } from '@timewords/time/arithmetic/unit-set'
import {
  checkUnitOrder,
  DAYS,
  HOURS,
  MILLISECONDS,
  MINUTES,
  SECONDS,
  singular,
  type Unit,
  unitOption,
} from '@timewords/time/units'
import { formatters } from '@timewords/words/locale/formatters'
import { numberWords } from '@timewords/words/sources/number-words'
import { paddedWriter } from '@timewords/words/text/numbers'
import { measure } from './measure'
import type { ClockOptions } from './options'

/** What a clock face shows. */
interface Face {
  negative: boolean
  counts: Count[]
  first: Unit
  last: Unit
  pad: boolean
  fractionDigits: number
  decimals: number
}

function faceOf(context: Context, value: unknown, options: ClockOptions): Face {
  const largest = unitOption('largestUnit', options.largestUnit, DAYS, SECONDS)
  const smallest = unitOption('smallestUnit', options.smallestUnit, HOURS, MILLISECONDS) ?? SECONDS
  checkUnitOrder(largest, smallest)
  const last = Math.min(smallest, SECONDS)
  const fractionDigits =
    wholeNumber('fractionDigits', options.fractionDigits, 0, 9) ?? (smallest > last ? 3 : 0)
  const pad = flag('pad', options.pad) === true
  const { negative, counts, decimals } = measure(
    context,
    value,
    between(largest ?? HOURS, last),
    fractionDigits,
    options,
  )
  const first = largest ?? (counts[HOURS] || last < SECONDS ? HOURS : MINUTES)
  return { negative, counts, first, last, pad, fractionDigits, decimals }
}

function compileDigits(symbols: NumberSymbols) {
  const byWidth = Array.from({ length: 10 }, (_, width) => paddedWriter(width, symbols))
  return { symbols, byWidth }
}

const digits = /* @__PURE__ */ formatters(numberWords, compileDigits)

export function clockText(context: Context, value: unknown, options: ClockOptions): string {
  const { negative, counts, first, last, pad, fractionDigits, decimals } = faceOf(context, value, options)
  const { symbols, byWidth } = digits.get(context, options.locale, '')
  let text = (negative ? symbols.minus : '') + byWidth[pad ? 2 : 1](counts[first])
  for (let unit = first + 1; unit <= last; unit++) text += `:${byWidth[2](counts[unit])}`
  return fractionDigits > 0 ? text + symbols.decimal + byWidth[fractionDigits](decimals) : text
}

export function clockParts(context: Context, value: unknown, options: ClockOptions): Part[] {
  const { negative, counts, first, last, pad, fractionDigits, decimals } = faceOf(context, value, options)
  const { symbols, byWidth } = digits.get(context, options.locale, '')
  const parts: Part[] = negative ? [{ type: 'minusSign', value: symbols.minus, unit: singular(first) }] : []
  for (let unit = first; unit <= last; unit++) {
    if (unit > first) parts.push({ type: 'literal', value: ':' })
    parts.push({
      type: 'integer',
      value: byWidth[pad || unit > first ? 2 : 1](counts[unit]),
      unit: singular(unit),
    })
  }
  if (fractionDigits > 0) {
    const unit = singular(last)
    parts.push(
      { type: 'decimal', value: symbols.decimal, unit },
      { type: 'fraction', value: byWidth[fractionDigits](decimals), unit },
    )
  }
  return parts
}
