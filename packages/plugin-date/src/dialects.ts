import { remember } from '@timewords/cache'
import { RESPELT_PERIODS } from '@timewords/locales/rules/names'
import type { Field } from './fields'
import {
  dayPeriod,
  era,
  finerPeriods,
  halves,
  month,
  type NameToken,
  type NumberToken,
  number,
  offset,
  quarter,
  type Token,
  weekday,
  withNoon,
} from './tokens'

export type Dialect = 'unicode' | 'moment' | 'date-fns'

/** One of the locale's own formats. 0 is the shortest. */
export interface Macro {
  kind: 'macro'
  field?: undefined
  date: number | undefined
  time: number | undefined
  /** Moment's lower-case macros shorten the names and drop the padding. */
  isBrief?: boolean
}

type Tokens = Record<string, Token | Macro | undefined>

/** The tokens that are one letter repeated, from a run of one upwards. */
function runs(letter: string, ...tokens: Tokens[string][]): Tokens {
  return Object.fromEntries(tokens.map((token, index) => [letter.repeat(index + 1), token]))
}

const padded = (longest: number, field: Field, more?: Partial<NumberToken>) =>
  Array.from({ length: longest }, (_, index) => number(field, index + 1, more))

const ordinal = (field: Field, more?: Partial<NumberToken>) => number(field, 1, { ...more, isOrdinal: true })
const twoDigits = (field: Field) => number(field, 2, { isTwoDigit: true })

/** A number in one digit or two, then its names; and with `o`, its ordinal. */
function counted(letter: string, field: Field, names: Token[] = [], more?: Partial<NumberToken>): Tokens {
  return { ...runs(letter, ...padded(2, field, more), ...names), [`${letter}o`]: ordinal(field, more) }
}

function years(letter: string, field: Field, isTruncated = true): Tokens {
  const [one, two, ...longer] = padded(6, field)
  return {
    ...runs(letter, one, isTruncated ? twoDigits(field) : two, ...longer),
    [`${letter}o`]: ordinal(field),
  }
}

const WIDTHS = ['short', 'long', 'narrow'] as const
const weekdays = () => [...WIDTHS, 'shorter' as const].map(weekday)
const lowerCase = (text: string) => text.toLowerCase()

function periods(letter: string, names: NameToken['names']): Tokens {
  const asCldr = dayPeriod(names)
  const respelt = [0, 1].map((form) =>
    dayPeriod(names, (text) => RESPELT_PERIODS[lowerCase(text)]?.[form] ?? text),
  )
  return runs(letter, asCldr, asCldr, dayPeriod(names, lowerCase), ...respelt)
}

function offsets(letter: string, more?: { zeroAs: 'Z' }): Tokens {
  const [basic, extended] = [offset('', more), offset(':', more)]
  return runs(letter, { ...basic, isBrief: true }, basic, extended, basic, extended)
}

function macros(): Tokens {
  const tokens: Tokens = {}
  for (let dates = 0; dates <= 4; dates++) {
    for (let times = dates ? 0 : 1; times <= 4; times++)
      tokens['P'.repeat(dates) + 'p'.repeat(times)] = macro(
        dates ? dates - 1 : undefined,
        times ? times - 1 : undefined,
      )
  }
  return tokens
}

const macro = (date: number | undefined, time?: number, isBrief = false): Macro => ({
  kind: 'macro',
  date,
  time,
  isBrief,
})

/** The tokens of Unicode's UTS 35, as date-fns takes and extends them. */
function dateFnsTokens(): Tokens {
  const quarters = [quarter('short'), quarter('long'), number('quarter', 1)]
  const [shortEra, ...longerEras] = WIDTHS.map(era)
  const [shortWeekday, ...longerWeekdays] = weekdays()
  const finer = dayPeriod(finerPeriods)
  const [gmt, briefGmt] = [offset(':', { prefix: 'GMT' }), offset(':', { prefix: 'GMT', isBrief: true })]
  return {
    ...runs('G', shortEra, shortEra, shortEra, ...longerEras),
    ...years('y', 'yearOfEra'),
    ...years('u', 'year', false),
    ...years('Y', 'weekYear'),
    ...years('R', 'isoWeekYear', false),
    ...counted('Q', 'quarter', quarters),
    ...counted('q', 'quarter', quarters),
    ...counted(
      'M',
      'month',
      WIDTHS.map((width) => month('months', width)),
    ),
    ...counted(
      'L',
      'month',
      WIDTHS.map((width) => month('standaloneMonths', width)),
    ),
    ...counted('w', 'week'),
    ...counted('I', 'isoWeek'),
    ...counted('d', 'day', padded(4, 'day').slice(2)),
    ...counted('D', 'dayOfYear', padded(4, 'dayOfYear').slice(2)),
    ...runs('E', shortWeekday, shortWeekday, shortWeekday, ...longerWeekdays),
    ...counted('e', 'localWeekday', weekdays(), { plus: 1 }),
    ...counted('c', 'localWeekday', weekdays(), { plus: 1 }),
    ...counted('i', 'weekday', weekdays(), { zeroAs: 7 }),
    ...periods('a', halves),
    ...periods('b', withNoon),
    ...runs('B', finer, finer, finer, finer, finer),
    ...counted('H', 'hour'),
    ...counted('k', 'hour', [], { zeroAs: 24 }),
    ...counted('h', 'hourOfPeriod', [], { zeroAs: 12 }),
    ...counted('K', 'hourOfPeriod'),
    ...counted('m', 'minute'),
    ...counted('s', 'second'),
    ...runs('S', ...padded(9, 'fraction')),
    ...offsets('X', { zeroAs: 'Z' }),
    ...offsets('x'),
    ...runs('Z', offset(''), offset(''), offset(''), gmt, offset(':', { zeroAs: 'Z' })),
    ...runs('O', briefGmt, briefGmt, briefGmt, gmt),
    ...runs('z', briefGmt, briefGmt, briefGmt, gmt),
    ...runs('t', ...padded(2, 'truncatedSeconds')),
    ...runs('T', ...padded(2, 'epochMs')),
    ...macros(),
  }
}

/** The same, with the names of zones, and with those of Moment's spellings that people type by habit. */
function unicodeTokens(): Tokens {
  const base = dateFnsTokens()
  const shortZone = offset(':', { prefix: 'GMT', isBrief: true, zoneName: 'short' })
  return {
    ...base,
    ...years('y', 'year'),
    ...runs('z', shortZone, shortZone, shortZone, offset(':', { prefix: 'GMT', zoneName: 'long' })),
    // In Unicode these are the week's year and the day of the year, which is almost never what was meant.
    YY: twoDigits('year'),
    YYYY: number('year', 4),
    ...counted('D', 'day'),
    ddd: base.EEE,
    dddd: base.EEEE,
    A: dayPeriod(halves, (text) => text.toUpperCase()),
  }
}

/** The letters that Moment copies, or gives a meaning of its own. */
const NOT_IN_MOMENT = /^([GuRqIecibBtTPpY]|[^QMLDw]o|OOO?$)/

/** Moment's own tokens, and for the rest Unicode's, where Moment would only repeat itself. */
function momentTokens(): Tokens {
  const base = unicodeTokens()
  return {
    ...Object.fromEntries(Object.entries(base).filter(([text]) => !NOT_IN_MOMENT.test(text))),
    ...runs('N', base.G, base.G, base.G, base.GGGG, base.G),
    ...runs(
      'Y',
      number('year', 4, { signedFrom: 10_000 }),
      base.YY,
      undefined,
      base.YYYY,
      base.yyyyy,
      number('year', 6, { signedFrom: 0 }),
    ),
    ...runs('g', undefined, twoDigits('weekYear'), undefined, ...padded(5, 'weekYear').slice(3)),
    ...runs('G', undefined, twoDigits('isoWeekYear'), undefined, base.RRRR, base.RRRRR),
    ...counted('W', 'isoWeek'),
    yo: base.yo,
    DDD: number('dayOfYear', 1),
    DDDD: base.DDD,
    DDDo: ordinal('dayOfYear'),
    d: number('weekday', 1),
    do: ordinal('weekday'),
    dd: base.EEEEEE,
    e: number('localWeekday', 1),
    E: base.i,
    a: base.aaa,
    Z: base.xxx,
    X: number('epochSeconds', 1),
    x: base.T,
    ...runs('L', macro(0), macro(2), macro(2, 0), macro(3, 0)),
    ...runs('l', macro(0, undefined, true), macro(2, undefined, true), macro(2, 0, true), macro(3, 0, true)),
    LT: base.p,
    LTS: base.pp,
  }
}

export const tokensOf = /* @__PURE__ */ remember((dialect: Dialect) => {
  const tokens =
    dialect === 'moment' ? momentTokens() : dialect === 'unicode' ? unicodeTokens() : dateFnsTokens()
  return new Map(Object.entries(tokens))
})
