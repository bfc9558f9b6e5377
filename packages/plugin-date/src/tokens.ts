import type { Width } from '@timewords/core'
import { ENGLISH_ERAS, ENGLISH_PERIODS, isEnglish } from '@timewords/locales/rules/names'
import type { Names } from '@timewords/words/sources/name-words'
import type { PatternWords } from '@timewords/words/sources/pattern-words'
import type { Field } from './fields'

export interface NumberToken {
  kind: 'number'
  field: Field
  /** Padded to this many digits. */
  width: number
  /** The number shown in place of zero: 12 on a twelve-hour clock. */
  zeroAs?: number
  /** Added to the field's value, to count from 1. */
  plus?: number
  isOrdinal?: boolean
  /** Shows a year's last two digits. */
  isTwoDigit?: boolean
  /** From this value on, it has a plus sign. */
  signedFrom?: number
}

export interface NameToken {
  kind: 'name'
  field: Field
  /** The field's value for the first name. */
  first: number
  names(words: PatternWords): Names
  /** The lists of names that are read, in order of precedence. Default: only `names`. */
  reads?: ((words: PatternWords) => Names[]) | undefined
}

export interface OffsetToken {
  kind: 'offset'
  field: 'offset'
  separator: '' | ':'
  prefix?: 'GMT'
  /** What an offset of zero is written as, if not in digits. */
  zeroAs?: 'Z'
  /** Leaves out zero minutes. */
  isBrief?: boolean
  /** Writes the zone's name instead, where Intl has one. */
  zoneName?: 'short' | 'long'
}

/** What a token means. Formatting, parsing and converting all work from this. */
export type Token = NumberToken | NameToken | OffsetToken

export const number = (field: Field, width: number, more?: Partial<NumberToken>): Token => ({
  kind: 'number',
  field,
  width,
  ...more,
})

export const offset = (separator: '' | ':', more?: Partial<OffsetToken>): OffsetToken => ({
  kind: 'offset',
  field: 'offset',
  separator,
  ...more,
})

/** Other widths are read too, but for names so narrow that they could be taken for another's start. */
function name(field: Field, first: number, names: NameToken['names'], others?: NameToken['reads']): Token {
  return { kind: 'name', field, first, names, reads: others && ((words) => [names(words), ...others(words)]) }
}

const READ_WIDTHS = ['long', 'short'] as const

/** People end an abbreviation with a dot, whether or not their locale does. */
const dotted = (names: Names) => names.map((text) => text.replace(/\.?$/, '.'))

export function month(context: 'months' | 'monthsBeforeYear' | 'standaloneMonths', width: Width): Token {
  const others = (words: PatternWords) => [
    words.months('long'),
    words.standaloneMonths('long'),
    dotted(words.months('short')),
    dotted(words.standaloneMonths('short')),
  ]
  return name('month', 1, (words) => words[context](width), width === 'narrow' ? undefined : others)
}

export function weekday(width: Width | 'shorter'): Token {
  const others = (words: PatternWords) => [words.weekdays('long'), dotted(words.weekdays('short'))]
  const isWord = width === 'long' || width === 'short'
  return name('weekday', 0, (words) => words.weekdays(width), isWord ? others : undefined)
}

export const quarter = (width: 'long' | 'short'): Token =>
  name('quarter', 1, (words) => words.quarters(width))

export const era = (width: Width): Token =>
  name(
    'era',
    0,
    (words) => words.eras(width),
    (words) => [
      ...READ_WIDTHS.map(words.eras),
      ...(isEnglish(words.tag.language) && words.eras(width)[0] ? ENGLISH_ERAS : []),
    ],
  )

const forEachHour = ([am, pm]: Names): Names => Array.from({ length: 24 }, (_, hour) => (hour < 12 ? am : pm))

export const halves = (words: PatternWords): Names => forEachHour(words.dayPeriods())

export function withNoon(words: PatternWords): Names {
  const { midnight, noon } = ENGLISH_PERIODS
  if (!isEnglish(words.tag.language)) return halves(words)
  return halves(words).map((half, hour) => (hour === 0 ? midnight : hour === 12 ? noon : half))
}

export const finerPeriods = (words: PatternWords): Names => words.finerPeriods()

/** A period of the day has a name for each hour. Whichever kind is written, all kinds are read. */
export function dayPeriod(periods: NameToken['names'], change = (text: string) => text): Token {
  const names = (words: PatternWords) => periods(words).map(change)
  const reads = (words: PatternWords) => [
    halves(words),
    names(words),
    forEachHour(ENGLISH_PERIODS.halves),
    withNoon(words),
    finerPeriods(words),
  ]
  return { kind: 'name', field: 'dayPeriod', first: 0, names, reads }
}
