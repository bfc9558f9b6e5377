import type { LocaleTable, PluralCategory, PluralForms } from '@timewords/core'
import type { ListSeparators } from '@timewords/core/table'

export type BuiltInLanguage = 'en' | 'es' | 'fr' | 'de' | 'it' | 'pt' | 'ru' | 'ja' | 'ko' | 'zh'

type Plural = (count: number) => PluralCategory

const exactlyOne: Plural = (count) => (count === 1 ? 'one' : 'other')
const belowTwo: Plural = (count) => (count < 2 ? 'one' : 'other')
const invariant: Plural = () => 'other'
const russian: Plural = (count) => {
  if (count % 1) return 'other'
  const last = count % 100 > 10 && count % 100 < 20 ? 0 : count % 10
  return last === 1 ? 'one' : last > 1 && last < 5 ? 'few' : 'many'
}

/** Each list is "pair|middle|end", or one separator for all three; long, short and narrow. */
type Basics = [plural: Plural, decimalAndGroup: string, lists: [string, string, string], groupFrom?: number]

const BASICS: Record<BuiltInLanguage, Basics> = {
  en: [exactlyOne, '.,', [' and |, |, and ', ', ', ' ']],
  es: [exactlyOne, ',.', [' y |, | y ', ' y |, |, ', ' '], 5],
  fr: [belowTwo, ',\u202f', [' et |, | et ', ' et |, | et ', ' ']],
  de: [exactlyOne, ',.', [' und |, | und ', ', |, | und ', ', |, | und ']],
  it: [exactlyOne, ',.', [' e |, | e ', ' e |, | e ', ' '], 5],
  pt: [belowTwo, ',.', [' e |, | e ', ' e |, | e ', ' ']],
  ru: [russian, ',\u00a0', [' и |, | и ', ' ', ' ']],
  ja: [invariant, '.,', ['、', ' ', '']],
  ko: [invariant, '.,', [' 및 |, | 및 ', ' ', ' ']],
  zh: [invariant, '.,', ['和|、|和', '', '']],
}

export const isBuiltIn = (language: string): language is BuiltInLanguage =>
  Object.keys(BASICS).includes(language)

function separators(compact: string): ListSeparators {
  const [pair, middle = pair, end = pair] = compact.split('|')
  return { pair, start: middle, middle, end }
}

/** What every slice of a built-in table starts from: plurals, numbers and lists. */
export function basics(tag: BuiltInLanguage): LocaleTable {
  const [plural, [decimal, group], lists, groupFrom = 4] = BASICS[tag]
  const [long, short, narrow] = lists.map(separators)
  const numbers = { digits: '0123456789', decimal, group, minus: '-', groupFrom }
  return { tag, plural, numbers, lists: { long, short, narrow } }
}

const UNITS = 'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds'

/**
 * Expands units written as "one|other|many;…" from years down, each the text after the number.
 * `frame` holds the rest of the phrase, with # for the number and its unit.
 */
export function expandUnits<Unit extends string>(compact: string, frame = '#'): Record<Unit, PluralForms> {
  const names = UNITS.split(' ')
  const entries = compact.split(';').map((forms, index) => {
    const [one, other = one, many = other] = forms.split('|').map((form) => frame.replace('#', `{0}${form}`))
    return [names[index], { one, other, many }]
  })
  return Object.fromEntries(entries)
}
