import type { Width } from '@timewords/core'
import { DAYS, singular, UNIT_NAMES, type Unit } from '@timewords/time/units'

// The English of the mini plugins. Rules take less code than a table and what expands it; tests hold the two equal.

export const ENGLISH_NUMBERS = { digits: '0123456789', decimal: '.', group: ',', minus: '-' }

export const ENGLISH_LISTS = {
  long: { pair: ' and ', start: ', ', middle: ', ', end: ', and ' },
  short: { pair: ', ', start: ', ', middle: ', ', end: ', ' },
  narrow: { pair: ' ', start: ' ', middle: ' ', end: ' ' },
}

export function englishUnit(width: Width, unit: Unit, count: number): string {
  if (width === 'narrow') return `{0}${'y m w d h m s ms μs ns'.split(' ')[unit]}`
  const name = width === 'long' ? singular(unit) : 'yr mth wk day hr min sec ms μs ns'.split(' ')[unit]
  return `{0} ${name}${(width === 'long' || unit <= DAYS) && count !== 1 ? 's' : ''}`
}

export function englishRelative(width: Width, unit: Unit, count: number, inWords?: boolean): string {
  if (inWords) return unit === DAYS ? ('yesterday|today|tomorrow'.split('|')[count + 1] ?? '') : 'now'
  // Days have no short form.
  const name =
    width === 'narrow'
      ? 'y mo w d h m s'.split(' ')[unit]
      : ` ${(width === 'short' && 'yr. mo. wk.  hr. min. sec.'.split(' ')[unit]) || UNIT_NAMES[unit].slice(0, Math.abs(count) === 1 ? -1 : undefined)}`
  return count < 0 ? `{0}${name} ago` : `in {0}${name}`
}
