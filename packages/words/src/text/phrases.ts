import type { Part } from '@timewords/core'
import type { NumberSymbols } from '@timewords/core/table'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { singular, type Unit } from '@timewords/time/units'
import { formatNumber, numberParts } from './numbers'

/** Puts the count in its pattern. A pattern may have no place for it: Arabic "ساعتان" is two hours. */
export function fill(pattern: string, count: Count, symbols: NumberSymbols): string {
  const at = pattern.indexOf('{0}')
  if (at < 0) return pattern
  return pattern.slice(0, at) + formatNumber(count, symbols) + fill(pattern.slice(at + 3), count, symbols)
}

/** A filled pattern as parts; `words` makes the parts for the text around the number. */
export function fillParts(
  pattern: string,
  count: Count,
  unit: Unit,
  symbols: NumberSymbols,
  words: (text: string) => Part[],
): Part[] {
  return pattern
    .split(/(\{0\})/)
    .flatMap((text, index) => (index % 2 ? numberParts(count, symbols, singular(unit)) : words(text)))
}

export const literal = (value: string): Part[] => (value ? [{ type: 'literal', value }] : [])
