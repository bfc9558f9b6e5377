import { memoize } from '@timewords/cache'
import type { Width } from '@timewords/core'
import { unitFixer } from '@timewords/locales/rules/phrases'
import { DAYS, HOURS, MONTHS, singular, type Unit } from '@timewords/time/units'
import { type Patterns, WIDTHS } from '../text/forms'
import { hasOwnWords, SAME_DIGITS, supportedBy } from './probes'

/** Applies the refinements that hold for units from every source. */
export function refineUnits(tag: string, cldr: Patterns): Patterns {
  const fix = unitFixer(tag)
  const fixed: Patterns = (width, unit, count) => fix(width, unit === MONTHS, cldr(width, unit, count))
  const spelling = (width: Width, unit: Unit) => fixed(width, unit, 5).replace(/[\s.]/g, '')
  /** Of two narrow units that are spelt alike, the larger takes a wider form: "m" stays minutes. */
  const clashes = (width: Width, unit: Unit) =>
    [0, 1, 2, 3, 4, 5, 6].some(
      (smaller) => smaller > unit && spelling(width, unit) === spelling(narrowest(smaller), smaller),
    )
  const narrowest: (unit: Unit) => Width = memoize(
    (unit: Unit) => (['narrow', 'short'] as const).find((width) => !clashes(width, unit)) ?? 'long',
  )
  return (width, unit, count) => fixed(width === 'narrow' ? narrowest(unit) : width, unit, count)
}

export const unitFormat = (locale: string, unitDisplay: Width, unit: Unit, options?: object) =>
  new Intl.NumberFormat(locale, {
    style: 'unit',
    unit: singular(unit),
    unitDisplay,
    maximumFractionDigits: 9,
    ...options,
  })

/** The tag as Intl spells it, if Intl's output shows that it can name units in that language. It may throw. */
export function localeThatNamesUnits(tag: string): string | undefined {
  // Units are listed too, and a ListFormat polyfill without this locale's data answers in another language.
  const locale = supportedBy(Intl.ListFormat, tag)
  if (!locale) return undefined
  const sample = (other: string, unit: Unit, width: Width = 'long') =>
    unitFormat(other, width, unit, SAME_DIGITS).format(22)
  // Hermes on iOS converts between units: 22 hours come out as "79,200s".
  const keepsUnits = WIDTHS.every((width) => sample(locale, HOURS, width).includes('22'))
  // CLDR's root, which stands in for a language with no names for units, has only symbols.
  return keepsUnits && sample(locale, DAYS) !== '22 d' && hasOwnWords(locale, sample) ? locale : undefined
}
