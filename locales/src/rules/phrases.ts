import type { Width } from '@timewords/core'
import { abbreviatedMonthsOf, hasBracketedCounts, omitsSpace } from '../generated/rules/phrases'

/** Removes CLDR's space between a number and its unit, in a language that has none. */
export const fixUnitSpace = (tag: string, text: string): string =>
  omitsSpace(tag) ? text.replace(' ', '') : text

/** Gives the function that applies a language's rules to the text of a unit. */
export function unitFixer(tag: string): (width: Width, isMonths: boolean, text: string) => string {
  const space = omitsSpace(tag) && ' '
  const months = abbreviatedMonthsOf(tag)
  return (width, isMonths, text) => {
    if (width === 'long') return space ? text.replace(space, '') : text
    return isMonths && months ? text.replace(...months) : text
  }
}

/** Removes a count that CLDR repeats in brackets: "לפני שעתיים (2)". */
export const fixRelative = (tag: string, text: string): string =>
  hasBracketedCounts(tag) ? text.replace(/ \(.*\)/, '') : text
