import type { PluralCategory } from '@timewords/core'

// CLDR's plural rules are long. These give the same forms of the built-in words.

export const exactlyOne = (count: number): PluralCategory => (count === 1 ? 'one' : 'other')
export const belowTwo = (count: number): PluralCategory => (count < 2 ? 'one' : 'other')
export const invariant = (): PluralCategory => 'other'

export function eastSlavic(count: number): PluralCategory {
  if (count % 1) return 'other'
  const last = count % 100 > 10 && count % 100 < 20 ? 0 : count % 10
  return last === 1 ? 'one' : last > 1 && last < 5 ? 'few' : 'many'
}
