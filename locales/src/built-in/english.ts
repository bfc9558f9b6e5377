import type { Width } from '@timewords/core'
import { DAYS, singular, type Unit } from '@timewords/time/units'

// English is apart from the other built-in languages, since the mini plugins carry it alone.

export const ENGLISH_NUMBERS = { digits: '0123456789', decimal: '.', group: ',', minus: '-' }

export const ENGLISH_LISTS = {
  long: { pair: ' and ', start: ', ', middle: ', ', end: ', and ' },
  short: { pair: ', ', start: ', ', middle: ', ', end: ', ' },
  narrow: { pair: ' ', start: ' ', middle: ' ', end: ' ' },
}

function pattern(width: Width, unit: Unit, short: string, takesS: boolean, count: number): string {
  if (width === 'narrow') return `{0}${'y mo w d h m s ms μs ns'.split(' ')[unit]}`
  const name = width === 'long' ? singular(unit) : short.split(' ')[unit]
  return `{0} ${name}${(width === 'long' || takesS) && Math.abs(count) !== 1 ? 's' : ''}`
}

export const englishUnit = (width: Width, unit: Unit, count: number): string =>
  pattern(width, unit, 'yr mth wk day hr min sec ms μs ns', unit <= DAYS, count)

export function englishRelative(width: Width, unit: Unit, count: number, inWords?: boolean): string {
  if (inWords) return unit === DAYS ? (['yesterday', 'today', 'tomorrow'][count + 1] ?? '') : 'now'
  const length = pattern(width, unit, 'yr. mo. wk. day hr. min. sec.', unit === DAYS, count)
  return count < 0 ? `${length} ago` : `in ${length}`
}
