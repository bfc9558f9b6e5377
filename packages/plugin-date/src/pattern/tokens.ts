import type { Width } from '@timewords/core'
import { ENGLISH_ERAS, ENGLISH_PERIODS, isEnglish } from '@timewords/locales/rules/names'
import type { Names } from '@timewords/words/sources/dates/name-words'
import type { OrdinalKind, PatternWords } from '@timewords/words/sources/dates/pattern-words'
import type { Field } from './fields'

export interface NumberToken {
  kind: 'number'
  field: Field
  /** Padded to this many digits. */
  width: number
  /** The number shown in place of zero: 12 on a twelve-hour clock. */
  zeroAs?: number
  /** Added to the field's value, to count from 1. */
  countsFrom?: number
  isOrdinal?: boolean
  /** What follows the number 1 alone: French "1er avril". */
  suffixOfOne?: string | undefined
  /** Shows a year's last two digits. */
  isTwoDigit?: boolean
  /** From this value on, it has a plus sign. */
  signedFrom?: number
}

type NameLists = (words: PatternWords) => Names[]

export interface NameToken {
  kind: 'name'
  field: Field
  /** The field's value for the first name. */
  first: number
  names(words: PatternWords): Names
  /** The lists of names that the parser accepts, in order of precedence. Default: only `names`. */
  acceptedNames?: NameLists | undefined
}

export interface OffsetToken {
  kind: 'offset'
  field: 'offset'
  separator: '' | ':'
  prefix?: 'GMT'
  /** What an offset of zero is written as, if not in digits. */
  zeroAs?: 'Z'
  /** Leaves out zero minutes. */
  isCompact?: boolean
  /** Writes the zone's name instead, where Intl has one. */
  zoneName?: 'short' | 'long'
}

/** What a token means. Formatting, parsing and converting all work from this. */
export type Token = NumberToken | NameToken | OffsetToken

export const number = (field: Field, width: number, extra?: Partial<NumberToken>): Token => ({
  kind: 'number',
  field,
  width,
  ...extra,
})

export const ordinalKindOf = (field: Field): OrdinalKind =>
  field === 'day' ? 'day' : field === 'week' || field === 'isoWeek' ? 'week' : 'other'

export const offset = (separator: '' | ':', extra?: Partial<OffsetToken>): OffsetToken => ({
  kind: 'offset',
  field: 'offset',
  separator,
  ...extra,
})

/** The parser also accepts `others`. Narrow names have none, because they could be the start of another name. */
function nameToken(field: Field, first: number, names: NameToken['names'], others?: NameLists): Token {
  const acceptedNames = others && ((words: PatternWords) => [names(words), ...others(words)])
  return { kind: 'name', field, first, names, acceptedNames }
}

const ACCEPTED_WIDTHS = ['long', 'short'] as const

/** People end an abbreviation with a dot, whether or not their locale does. */
const withDots = (names: Names) => names.map((text) => text.replace(/\.?$/, '.'))

export function month(context: 'months' | 'monthsBeforeYear' | 'standaloneMonths', width: Width): Token {
  const others = (words: PatternWords) => [
    words.months('long'),
    words.standaloneMonths('long'),
    withDots(words.months('short')),
    withDots(words.standaloneMonths('short')),
  ]
  return nameToken('month', 1, (words) => words[context](width), width === 'narrow' ? undefined : others)
}

export function weekday(width: Width | 'shorter'): Token {
  const others = (words: PatternWords) => [words.weekdays('long'), withDots(words.weekdays('short'))]
  const isWord = width === 'long' || width === 'short'
  return nameToken('weekday', 0, (words) => words.weekdays(width), isWord ? others : undefined)
}

export const quarter = (width: 'long' | 'short'): Token =>
  nameToken('quarter', 1, (words) => words.quarters(width))

export function era(width: Width): Token {
  const others = (words: PatternWords) => [
    ...ACCEPTED_WIDTHS.map(words.eras),
    ...(isEnglish(words.tag.language) && words.eras(width)[0] ? ENGLISH_ERAS : []),
  ]
  return nameToken('era', 0, (words) => words.eras(width), others)
}

const forEachHour = ([am, pm]: Names): Names => Array.from({ length: 24 }, (_, hour) => (hour < 12 ? am : pm))

export const amPmNames = (words: PatternWords): Names => forEachHour(words.dayPeriods())

export function amPmNoonNames(words: PatternWords): Names {
  const { midnight, noon } = ENGLISH_PERIODS
  if (!isEnglish(words.tag.language)) return amPmNames(words)
  return amPmNames(words).map((half, hour) => (hour === 0 ? midnight : hour === 12 ? noon : half))
}

export const finerPeriods = (words: PatternWords): Names => words.finerPeriods()

/** A period of the day has a name for each hour. The parser accepts every kind of period for any of these tokens. */
export function dayPeriod(periods: NameToken['names'], transform = (text: string) => text): Token {
  const names = (words: PatternWords) => periods(words).map(transform)
  const acceptedNames = (words: PatternWords) => [
    amPmNames(words),
    names(words),
    forEachHour(ENGLISH_PERIODS.halves),
    amPmNoonNames(words),
    finerPeriods(words),
  ]
  return { kind: 'name', field: 'dayPeriod', first: 0, names, acceptedNames }
}
