import type { Width } from '@timewords/core'
import { DAYS, singular, UNIT_NAMES, type Unit } from '@timewords/time/units'
import * as words from '../generated/built-in/english'

// The English of the mini plugins. Rules take less code than a table and what expands it; tests keep the two equal.

export { ENGLISH_LISTS, ENGLISH_NUMBERS } from '../generated/built-in/english'

export function englishUnit(width: Width, unit: Unit, count: number): string {
  if (width === 'narrow') return `{0}${words.NARROW_UNITS.split(' ')[unit]}`
  const name = width === 'long' ? singular(unit) : words.SHORT_UNITS.split(' ')[unit]
  return `{0} ${name}${(width === 'long' || unit <= DAYS) && count !== 1 ? 's' : ''}`
}

export function englishRelative(width: Width, unit: Unit, count: number, inWords?: boolean): string {
  if (inWords) return unit === DAYS ? (words.NEARBY_DAYS.split('|')[count + 1] ?? '') : words.NOW
  // Days have no short form.
  const name =
    width === 'narrow'
      ? words.NARROW_RELATIVE_UNITS.split(' ')[unit]
      : ` ${(width === 'short' && words.SHORT_RELATIVE_UNITS.split(' ')[unit]) || UNIT_NAMES[unit].slice(0, Math.abs(count) === 1 ? -1 : undefined)}`
  return count < 0 ? `{0}${name}${words.PAST_SUFFIX}` : `${words.FUTURE_PREFIX}{0}${name}`
}
