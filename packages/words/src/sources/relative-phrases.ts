import { memoize } from '@timewords/cache'
import type { LocaleTable, Width } from '@timewords/core'
import type { RelativeTable } from '@timewords/core/table'
import type { RelativeUnit } from '@timewords/core/values'
import { fixRelative } from '@timewords/locales/rules/phrases'
import { DAYS, UNIT_NAMES, type Unit } from '@timewords/time/units'
import { inWidth, patternsIn } from '../text/forms'
import { hasOwnWords, SAME_DIGITS, supportedBy } from './probes'

/**
 * Past and future, with a count that is negative in the past. `inWords` asks for "yesterday" or "now" in place of the number.
 * The text is empty where the source lacks that item.
 */
export type Phrases = (width: Width, unit: Unit, count: number, inWords?: boolean) => string

/** French narrow "-5 min" does not say "ago", nor Norwegian "-2 d." a day, and CLDR's root has nothing else. */
const ONLY_A_SIGN = /^[\u200e\u200f]?[-+−–]/

/** Applies the refinements that hold for every source. A form that is missing, or only a sign, is replaced by the next wider one. */
function refine(tag: string, cldr: Phrases): Phrases {
  const phrase: Phrases = (width, unit, count, inWords) => {
    const text = cldr(width, unit, count, inWords)
    if (text && !ONLY_A_SIGN.test(text)) return fixRelative(tag, text)
    return width === 'long' ? '' : phrase(width === 'short' ? 'long' : 'short', unit, count, inWords)
  }
  return phrase
}

export const tablePhrases = (table: LocaleTable, { past, future, days, now }: RelativeTable): Phrases =>
  refine(table.tag, (width, unit, count, inWords) => {
    if (inWords) return unit === DAYS ? (inWidth(days, width)[count] ?? '') : inWidth(now, width)
    return patternsIn(table, count < 0 ? past : future)(width, unit, count)
  })

/** CLDR falls back to its root item by item, so a language can have these beside words of its own. */
const ROOT_WORDS = /^(now|yesterday|today|tomorrow)$/

/** Nothing, unless Intl's output shows that it has the language. It may also throw. */
export function intlPhrases(tag: string): Phrases | undefined {
  const locale = supportedBy(Intl.ListFormat, tag)
  if (!locale) return undefined
  const formats = memoize((style: Width) =>
    memoize(
      (inWords?: boolean) =>
        new Intl.RelativeTimeFormat(locale, { style, numeric: inWords ? 'auto' : 'always' }),
    ),
  )
  const phrase = refine(locale, (width, unit, count, inWords) => {
    const text = formats(width)(inWords).format(count, UNIT_NAMES[unit] as RelativeUnit)
    return ROOT_WORDS.test(text) && !/^en\b/.test(locale) ? '' : text
  })
  const sample = (other: string, unit: Unit) =>
    new Intl.RelativeTimeFormat(other, SAME_DIGITS).format(-5, UNIT_NAMES[unit] as RelativeUnit)
  return phrase('long', DAYS, 0, true) && hasOwnWords(locale, sample) ? phrase : undefined
}
