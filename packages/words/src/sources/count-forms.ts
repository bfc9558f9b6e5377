import { memoize } from '@timewords/cache'
import type { PluralCategory } from '@timewords/core'
import { CATEGORY_OF_ONE_POINT_ZERO } from '@timewords/locales/generated/built-in/decimals'
import { RANGES } from '@timewords/locales/generated/built-in/ranges'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { tryIntl } from '../locale/chain'
import { PLURAL_SAMPLES, type UnitWords } from './unit-words'

// The grammar of "1.0" and of "2–5". Built-in words and older tables lack these sections, so each has a fallback.

/** Nothing for a language that Intl lacks, where it would answer with the rules of another. */
const intlRules = (locale: string, minimumFractionDigits = 0) =>
  tryIntl(locale, () =>
    Intl.PluralRules.supportedLocalesOf(locale)[0]
      ? new Intl.PluralRules(locale, { minimumFractionDigits, maximumFractionDigits: 9 })
      : undefined,
  )

/** Gives the plural category of a count as it is shown: in English, "1" is one and "1.0" is other. */
export function shownPlural({ table, locale, plural }: UnitWords): (count: Count) => PluralCategory {
  const builtIn = CATEGORY_OF_ONE_POINT_ZERO[locale]
  const rulesFor = memoize((digits: number) => (builtIn ? undefined : intlRules(locale, digits)))
  return (count) => {
    const decimals = String(count).split('.')[1]
    if (!decimals?.endsWith('0')) return plural(+count)
    return (
      table?.decimalPlural?.(String(count)) ??
      rulesFor(decimals.length)?.select(+count) ??
      // In most languages, any decimals make a count a fraction.
      plural(+count % 1 || builtIn === 'one' ? +count : +count + 0.5)
    )
  }
}

/** Patterns are looked up by a number. This gives one that has the category: `count` itself, if it does. */
export const countIn = ({ plural }: UnitWords, category: PluralCategory, count: number): number =>
  plural(count) === category ? count : ([0.5, ...PLURAL_SAMPLES].find((n) => plural(n) === category) ?? count)

interface RangeGrammar {
  separator: string
  plural(start: Count, end: Count): PluralCategory
}

/** The methods of ES2023, which older engines lack. */
interface RangeMethods {
  formatRange(start: number, end: number): string
  selectRange(start: number, end: number): PluralCategory
}

function intlSeparator(locale: string): string | undefined {
  if (!Intl.NumberFormat.supportedLocalesOf(locale)[0]) return undefined
  const format = new Intl.NumberFormat(locale) as Intl.NumberFormat & RangeMethods
  return format.formatRange(1, 2).slice(format.format(1).length, -format.format(2).length)
}

export function rangeGrammar(words: UnitWords): RangeGrammar {
  const { table, locale } = words
  const categoryOf = shownPlural(words)
  const ranges = table?.ranges ?? RANGES[locale]
  const rules = ranges ? undefined : (intlRules(locale) as Partial<RangeMethods> | undefined)
  const sample = (count: Count) => countIn(words, categoryOf(count), +count)
  return {
    separator: ranges?.separator ?? tryIntl(locale, intlSeparator) ?? '–',
    plural: (start, end) =>
      ranges?.plurals?.[`${categoryOf(start)}-${categoryOf(end)}`] ??
      rules?.selectRange?.(sample(start), sample(end)) ??
      categoryOf(end),
  }
}
