import { remember } from '@timewords/cache'
import type { NameWords } from '@timewords/words/sources/name-words'
import type { Field } from './fields'

export interface NumberToken {
  kind: 'number'
  field: Field
  /** Padded to this many digits. */
  width: number
  /** The number shown in place of zero: 12 on a twelve-hour clock. */
  zeroAs?: number
  isOrdinal?: boolean
}

export interface NameToken {
  kind: 'name'
  field: Field
  /** The field's value for the first name. */
  first: number
  names(words: NameWords): readonly string[]
  /** Further lists of names that are read too. */
  alsoRead?(words: NameWords): (readonly string[])[]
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
}

export interface ZoneToken {
  kind: 'zone'
  field: 'offset'
  style: 'short' | 'long'
}

/** What a token means. Formatting, parsing and converting all work from this. */
export type Token = NumberToken | NameToken | OffsetToken | ZoneToken

const number = (field: Field, width: number, more?: Partial<NumberToken>): Token => ({
  kind: 'number',
  field,
  width,
  ...more,
})
const ordinal = (field: Field) => number(field, 1, { isOrdinal: true })
const offset = (separator: '' | ':', more?: Partial<OffsetToken>): Token => ({
  kind: 'offset',
  field: 'offset',
  separator,
  ...more,
})
const name = (
  field: Field,
  first: number,
  names: NameToken['names'],
  alsoRead?: NameToken['alsoRead'],
): Token => ({
  kind: 'name',
  field,
  first,
  names,
  ...(alsoRead && { alsoRead }),
})

function anyMonths(words: NameWords) {
  const lists = (['long', 'short'] as const).flatMap((width) => [
    words.months(width),
    words.standaloneMonths(width),
  ])
  // English regions disagree on "Sep" and "Sept", and data that fails only in September is cruel.
  const september = ['Sep', 'Sept'].map((name) => [...Array(8).fill(''), name])
  return words.tag.language === 'en' ? [...lists, ...september] : lists
}
const anyWeekdays = (words: NameWords) => [words.weekdays('long'), words.weekdays('short')]
const dayPeriod = (change: (name: string) => string) =>
  name(
    'dayPeriod',
    0,
    (words) => words.dayPeriods().map(change),
    () => [['AM', 'PM']],
  )

/** The tokens that are one letter repeated, from a run of one upwards. */
function runs(letter: string, ...tokens: (Token | undefined)[]): Record<string, Token | undefined> {
  return Object.fromEntries(tokens.map((token, index) => [letter.repeat(index + 1), token]))
}

const padded = (letter: string, field: Field, more?: Partial<NumberToken>) =>
  runs(letter, number(field, 1, more), number(field, 2, more))

function months(letter: string, context: 'months' | 'standaloneMonths') {
  const names = (['short', 'long', 'narrow'] as const).map((width) =>
    name('month', 1, (words) => words[context](width), width === 'narrow' ? undefined : anyMonths),
  )
  return {
    ...runs(letter, number('month', 1), number('month', 2), ...names),
    [`${letter}o`]: ordinal('month'),
  }
}

/** The tokens of Unicode's UTS 35, and those of other libraries that do not clash with them. */
function unicodeTokens(): Record<string, Token | undefined> {
  const weekday = (width: Parameters<NameWords['weekdays']>[0]) =>
    name(
      'weekday',
      0,
      (words) => words.weekdays(width),
      width === 'long' || width === 'short' ? anyWeekdays : undefined,
    )
  const quarter = (width: 'long' | 'short') => name('quarter', 1, (words) => words.quarters(width))
  const zone = (style: ZoneToken['style']): Token => ({ kind: 'zone', field: 'offset', style })
  const [short, long] = [weekday('short'), weekday('long')]
  const asCldr = dayPeriod((text) => text)
  return {
    ...runs(
      'y',
      number('year', 1),
      number('twoDigitYear', 2),
      number('year', 3),
      number('year', 4),
      number('year', 5),
    ),
    ...runs('Q', number('quarter', 1), number('quarter', 2), quarter('short'), quarter('long')),
    ...months('M', 'months'),
    ...months('L', 'standaloneMonths'),
    ...runs('d', number('day', 1), number('day', 2), short, long),
    ...runs('E', short, short, short, long, weekday('narrow'), weekday('shorter')),
    ...runs(
      'a',
      asCldr,
      asCldr,
      dayPeriod((text) => text.toLowerCase()),
    ),
    ...padded('H', 'hour'),
    ...padded('k', 'hour', { zeroAs: 24 }),
    ...padded('h', 'hourOfPeriod', { zeroAs: 12 }),
    ...padded('K', 'hourOfPeriod'),
    ...padded('m', 'minute'),
    ...padded('s', 'second'),
    ...runs('S', ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((width) => number('fraction', width))),
    ...runs(
      'X',
      offset('', { zeroAs: 'Z', isBrief: true }),
      offset('', { zeroAs: 'Z' }),
      offset(':', { zeroAs: 'Z' }),
    ),
    ...runs('x', offset('', { isBrief: true }), offset(''), offset(':')),
    ...runs(
      'Z',
      offset(''),
      offset(''),
      offset(''),
      offset(':', { prefix: 'GMT' }),
      offset(':', { zeroAs: 'Z' }),
    ),
    ...runs('z', zone('short'), zone('short'), zone('short'), zone('long')),
    O: offset(':', { prefix: 'GMT', isBrief: true }),
    OOOO: offset(':', { prefix: 'GMT' }),
    Qo: ordinal('quarter'),
    do: ordinal('day'),
    // In Unicode these are the week-based year and the day of the year, which is almost never what was meant.
    YY: number('twoDigitYear', 2),
    YYYY: number('year', 4),
    ...padded('D', 'day'),
    Do: ordinal('day'),
    A: dayPeriod((text) => text.toUpperCase()),
  }
}

function momentTokens(): Record<string, Token | undefined> {
  const unicode = unicodeTokens()
  // Moment means something else by these, which is refused rather than misread.
  const refused = ['do', 'E', 'L', 'LL', 'LLL', 'LLLL', 'X', 'x'].map((token) => [token, undefined])
  return {
    ...unicode,
    ...Object.fromEntries(refused),
    d: number('weekday', 1),
    dd: unicode.EEEEEE,
    a: unicode.aaa,
    Z: unicode.xxx,
  }
}

export type Dialect = 'unicode' | 'moment'

export const tokensOf = /* @__PURE__ */ remember(
  (dialect: Dialect) => new Map(Object.entries(dialect === 'moment' ? momentTokens() : unicodeTokens())),
)
