import { remember } from '@timewords/cache'
import type { Width } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { builtInUnits } from '@timewords/locales/built-in/units'
import {
  DAYS,
  HOURS,
  MICROSECONDS,
  MONTHS,
  SECONDS,
  singular,
  UNIT_NAMES,
  type Unit,
} from '@timewords/time/units'
import type { Source } from '../locale/resolve'
import type { Tag } from '../locale/tag'
import {
  claimedByIntl,
  type Grammar,
  hasOwnWords,
  intlGrammar,
  inWidth,
  patternFrom,
  pluralForm,
  pluralTwin,
  tableGrammar,
  WIDTHS,
} from './grammar'

/** The pattern for a count of a unit, such as "{0} hours". */
type Patterns = (width: Width, unit: Unit, count: number) => string

export interface UnitWords extends Grammar {
  pattern: Patterns
}

/** Applies the refinements that hold for every source. */
function refine(grammar: Grammar, cldr: Patterns): UnitWords {
  const letters = (pattern: string) => pattern.replace(/\{0\}|[\s.]/g, '').toLowerCase()
  const spellings = (width: Width, unit: Unit) => [1, 2, 5].map((count) => letters(cldr(width, unit, count)))
  /** Of two narrow units that are spelt alike, the larger gives way, to a form that no other has: "m" stays minutes. */
  const clashes = (width: Width, unit: Unit) =>
    UNIT_NAMES.slice(0, SECONDS + 1).some(
      (_, other) =>
        other !== unit &&
        (cldr(width, unit, 5) === cldr('short', other, 5) ||
          ((other > unit || width !== 'narrow') &&
            spellings('narrow', other).some((word) => spellings(width, unit).includes(word)))),
    )
  const narrowest = remember(
    (unit: Unit) => (['narrow', 'short'] as const).find((width) => !clashes(width, unit)) ?? 'long',
  )

  const pattern: Patterns = (width, unit, count) => {
    if (width !== 'narrow') {
      const text = cldr(width, unit, count)
      return grammar.language === 'ja' && width === 'long' ? text.replace('{0} ', '{0}') : text
    }
    if (grammar.language === 'en' && unit === MONTHS) return cldr(width, unit, count).replace(/m\.?$/, 'mo')
    return cldr(narrowest(unit), unit, count)
  }
  return { ...grammar, pattern }
}

function unitFormat(locale: string, unitDisplay: Width, unit: Unit) {
  return new Intl.NumberFormat(locale, {
    style: 'unit',
    unit: singular(unit),
    unitDisplay,
    maximumFractionDigits: 9,
  })
}

/** Room for the twins of all whole numbers and of those with two decimals. */
const PLURAL_TWINS = 600

function intlPatterns(locale: string, width: Width, unit: Unit): (count: number) => string {
  try {
    const format = unitFormat(locale, width, unit)
    return remember((count) => patternFrom(format.formatToParts(count)), PLURAL_TWINS)
  } catch (error) {
    // Engines from before 2023 know no unit below the millisecond. The SI symbols serve every language.
    if (unit < MICROSECONDS) throw error
    return () => (unit === MICROSECONDS ? '{0} μs' : '{0} ns')
  }
}

/** The tag as Intl spells it, if Intl's output shows that it can name units in that language. It may throw. */
export function localeWithIntlUnits(tag: Tag): string | undefined {
  const locale = claimedByIntl(tag)
  if (!locale) return undefined
  const sample = (other: string, unit: Unit) => patternFrom(unitFormat(other, 'long', unit).formatToParts(5))
  // Hermes on iOS converts between units: 22 hours come out as "79,200s".
  const twentyTwo = new Intl.NumberFormat(locale).format(22)
  const keepsUnits = WIDTHS.every((width) => unitFormat(locale, width, HOURS).format(22).includes(twentyTwo))
  // CLDR's root, which stands in for a language with no names for units, has only symbols.
  const isRoot = sample(locale, HOURS) === '{0} h' && sample(locale, DAYS) === '{0} d'
  return keepsUnits && !isRoot && hasOwnWords(locale, sample) ? locale : undefined
}

/** The names of units: "2 hours", "2 hr", "2h". */
export const unitWords: Source<UnitWords> = {
  builtIn: builtInUnits,

  fromTable(table, tag) {
    const { units } = table
    if (!units) return undefined
    const grammar = tableGrammar(table, tag)
    return refine(grammar, (width, unit, count) => {
      const name = UNIT_NAMES[unit]
      const forms = inWidth(units, width)[name] ?? units.long[name]
      return forms
        ? pluralForm(forms, grammar, count)
        : rejectOption('table', table.tag, `units that have ${name}`)
    })
  },

  fromIntl(tag) {
    const locale = localeWithIntlUnits(tag)
    const grammar = locale && intlGrammar(locale)
    if (!grammar) return undefined
    const patterns = remember((width: Width) => remember((unit: Unit) => intlPatterns(locale, width, unit)))
    return refine(grammar, (width, unit, count) => patterns(width)(unit)(pluralTwin(count)))
  },
}
