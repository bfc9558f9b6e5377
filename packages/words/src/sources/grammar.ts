import { remember } from '@timewords/cache'
import type { LocaleTable, PluralCategory, PluralForms, Width } from '@timewords/core'
import type { ByWidth } from '@timewords/core/forms'
import type { ListSeparators, NumberSymbols } from '@timewords/core/table'
import { engineLocale, parseTag, type Tag } from '../locale/tag'
import { intlNumbers, tableNumbers } from '../text/numbers'

export const WIDTHS: readonly Width[] = ['long', 'short', 'narrow']

/** What every phrase of a locale is built with, from either source. */
export interface Grammar {
  language: string
  numbers: NumberSymbols
  plural(count: number): PluralCategory
  list(style: Width): ListSeparators
}

export function inWidth<Value>({ long, short = long, narrow = short }: ByWidth<Value>, width: Width): Value {
  return width === 'long' ? long : width === 'short' ? short : narrow
}

export function pluralForm(forms: PluralForms, grammar: Pick<Grammar, 'plural'>, count: number): string {
  return typeof forms === 'string' ? forms : (forms[grammar.plural(count)] ?? forms.other)
}

export function tableGrammar(table: LocaleTable, tag: Tag): Grammar {
  return {
    language: parseTag(table.tag)?.language ?? tag.language,
    numbers: tableNumbers(table, tag),
    plural: table.plural,
    list: (style) => inWidth(table.lists, style),
  }
}

/** A Hebrew letter, before which no language changes its conjunction: `separatorBefore` does that. */
const ITEM = '\u05f0'

function intlList(locale: string, style: Width): ListSeparators {
  const format = new Intl.ListFormat(locale, { type: style === 'long' ? 'conjunction' : 'unit', style })
  const separators = (length: number) => format.format(Array(length).fill(ITEM)).split(ITEM)
  const [, start, middle, end, suffix] = separators(4)
  return { pair: separators(2)[1], start, middle, end, suffix }
}

const languageOf = (locale: string) => locale.split('-')[0].replace(/^no$/, 'nb')

/** The tag as Intl spells it, if Intl claims the language in its script. Chromium has `hi` but not `hi-Latn`. */
export function claimedByIntl(tag: Tag): string | undefined {
  const [claimed] = Intl.NumberFormat.supportedLocalesOf(tag.full)
  if (!claimed || !tag.script || !Intl.Locale) return claimed
  const found = new Intl.Locale(new Intl.NumberFormat(claimed).resolvedOptions().locale)
  return found.maximize().script === tag.script ? claimed : undefined
}

/**
 * Whether a locale's output is its own. Chromium claims az, bs, kk, pa and uz, and then prints
 * English or the browser's language; `sample(locale, 0…6)` gives words that show it.
 */
export function hasOwnWords(locale: string, sample: (locale: string, index: number) => string): boolean {
  const isCopyOf = (other: string) =>
    languageOf(other) !== languageOf(locale) &&
    [4, 0, 1, 2, 3, 5, 6].every((index) => sample(locale, index) === sample(other, index))
  return !isCopyOf('en') && !isCopyOf(engineLocale())
}

export function intlGrammar(locale: string): Grammar | undefined {
  const language = languageOf(locale)
  const list = remember((style: Width) => intlList(locale, style))
  // A ListFormat polyfill without this locale's data answers in another language.
  if (Intl.ListFormat.supportedLocalesOf(locale).length === 0) return undefined
  const rules = new Intl.PluralRules(locale, { maximumFractionDigits: 9 })
  return { language, numbers: intlNumbers(locale), plural: (count) => rules.select(count), list }
}

/**
 * A count of the same plural category in every CLDR language, from a set small enough to remember.
 * The rules look at no more than the last two whole digits, and beside decimals only at whether those are 0 or 1.
 */
export function pluralTwin(count: number): number {
  const whole = Math.floor(count)
  if (whole === count) return count > 200 && count % 100 ? 100 + (count % 100) : count
  return count < 1e5 ? (Math.min(whole, 2) * 1e9 + Math.round((count - whole) * 1e9)) / 1e9 : count
}

/** Turns a phrase from Intl back into its pattern. */
export function patternFrom(parts: { type: string; value: string }[]): string {
  const pieces = parts.map(({ type, value }) => (type === 'literal' || type === 'unit' ? value : '{0}'))
  return pieces.join('').replace(/(\{0\})+/, '{0}')
}
