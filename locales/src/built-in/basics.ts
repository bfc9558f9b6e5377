import type { LocaleTable, PluralCategory } from '@timewords/core'
import { expandList } from './compact'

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

/** The lists are long, short and narrow; a fourth is for long units where that is not the short one. */
type Basics = [plural: Plural, decimalAndGroup: string, lists: string[], groupFrom?: number]

const BASICS: Record<BuiltInLanguage, Basics> = {
  en: [exactlyOne, '.,', [' and |, |, and ', ', ', ' ']],
  es: [exactlyOne, ',.', [' y |, | y ', ' y |, |, ', ' ', ' y |, | y '], 5],
  fr: [belowTwo, ',\u202f', [' et |, | et ', ' et |, | et ', ' ']],
  de: [exactlyOne, ',.', [' und |, | und ', ', |, | und ', ', |, | und ']],
  it: [exactlyOne, ',.', [' e |, | e ', ' e |, | e ', ' '], 5],
  pt: [belowTwo, ',.', [' e |, | e ', ' e |, | e ', ' ']],
  ru: [russian, ',\u00a0', [' и |, | и ', ' ', ' ']],
  ja: [invariant, '.,', ['、', ' ', '']],
  ko: [invariant, '.,', [' ', ' ', ' ']],
  zh: [invariant, '.,', ['和|、|和', '', '']],
}

export const isBuiltIn = (language: string): language is BuiltInLanguage =>
  Object.keys(BASICS).includes(language)

/** What every slice of a built-in table starts from: plurals, numbers and lists. */
export function basics(tag: BuiltInLanguage): LocaleTable {
  const [plural, [decimal, group], lists, groupFrom = 4] = BASICS[tag]
  const [long, short, narrow, units = short] = lists.map(expandList)
  const numbers = { digits: '0123456789', decimal, group, minus: '-', groupFrom }
  return { tag, plural, numbers, lists: { long, short, narrow, units } }
}
