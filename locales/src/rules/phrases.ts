import type { Width } from '@timewords/core'
import { abbreviatedMonthsOf, hasBracketedCounts, omitsSpace } from '../generated/rules/phrases'

/** Removes CLDR's space between a number and its unit, in a language that has none. */
export const fixUnitSpace = (tag: string, text: string): string =>
  omitsSpace(tag) ? text.replace(' ', '') : text

/** Applies a language's rules to the text of a unit. */
export function fixUnit(tag: string, width: Width, isMonths: boolean, text: string): string {
  const months = isMonths && abbreviatedMonthsOf(tag)
  return width === 'long' ? fixUnitSpace(tag, text) : months ? text.replace(...months) : text
}

/** Removes a count that CLDR repeats in brackets: "לפני שעתיים (2)". */
export const fixRelative = (tag: string, text: string): string =>
  hasBracketedCounts(tag) ? text.replace(/ \(.*\)/, '') : text
