import { memoize } from '@timewords/cache'
import { RESPELT_PERIODS } from '@timewords/locales/rules/names'
import type { Field } from './fields'
import {
  amPmNames,
  amPmNoonNames,
  dayPeriod,
  era,
  finerPeriods,
  month,
  type NameToken,
  type NumberToken,
  number,
  offset,
  quarter,
  type Token,
  weekday,
} from './tokens'

export type Dialect = 'unicode' | 'moment' | 'date-fns'

/** A token such as `PP` that expands to one of the locale's formats. `date` and `time` go from 0, the shortest, to 3. */
export interface Macro {
  kind: 'macro'
  field?: undefined
  date?: number | undefined
  time?: number | undefined
  /** Moment's lower-case macros shorten the names and drop the padding. */
  isCompact?: boolean
}

type Tokens = Record<string, Token | Macro | undefined>

/** Assigns the tokens to one letter, two letters and so on: `M`, `MM`, `MMM`. */
function byLength(letter: string, ...tokens: Tokens[string][]): Tokens {
  return Object.fromEntries(tokens.map((token, index) => [letter.repeat(index + 1), token]))
}

const padded = (longest: number, field: Field, extra?: Partial<NumberToken>) =>
  Array.from({ length: longest }, (_, index) => number(field, index + 1, extra))

const ordinal = (field: Field, extra?: Partial<NumberToken>) =>
  number(field, 1, { ...extra, isOrdinal: true })
const twoDigits = (field: Field) => number(field, 2, { isTwoDigit: true })

/** One or two letters give the number, more letters give `names`, and the letter with `o` gives the ordinal. */
function numeric(letter: string, field: Field, names: Token[] = [], extra?: Partial<NumberToken>): Tokens {
  return { ...byLength(letter, ...padded(2, field, extra), ...names), [`${letter}o`]: ordinal(field, extra) }
}

function years(letter: string, field: Field, isTruncated = true): Tokens {
  const [one, two, ...longer] = padded(6, field)
  return {
    ...byLength(letter, one, isTruncated ? twoDigits(field) : two, ...longer),
    [`${letter}o`]: ordinal(field),
  }
}

const WIDTHS = ['short', 'long', 'narrow'] as const
const weekdays = () => [...WIDTHS, 'shorter' as const].map(weekday)
const lowerCase = (text: string) => text.toLowerCase()

function periods(letter: string, names: NameToken['names']): Tokens {
  const unchanged = dayPeriod(names)
  const variants = [0, 1].map((form) =>
    dayPeriod(names, (text) => RESPELT_PERIODS[lowerCase(text)]?.[form] ?? text),
  )
  return byLength(letter, unchanged, unchanged, dayPeriod(names, lowerCase), ...variants)
}

function offsets(letter: string, extra?: { zeroAs: 'Z' }): Tokens {
  const [basic, extended] = [offset('', extra), offset(':', extra)]
  return byLength(letter, { ...basic, isCompact: true }, basic, extended, basic, extended)
}

function macros(): Tokens {
  const tokens: Tokens = {}
  for (let dates = 0; dates <= 4; dates++) {
    const date = dates ? dates - 1 : undefined
    for (let times = dates ? 0 : 1; times <= 4; times++)
      tokens['P'.repeat(dates) + 'p'.repeat(times)] = macro({ date, time: times ? times - 1 : undefined })
  }
  return tokens
}

const macro = (formats: Omit<Macro, 'kind'>): Macro => ({ kind: 'macro', ...formats })

/** The tokens of Unicode's UTS 35, as date-fns takes and extends them. */
function dateFnsTokens(): Tokens {
  const quarters = [quarter('short'), quarter('long'), number('quarter', 1)]
  const months = WIDTHS.map((width) => month('months', width))
  const standaloneMonths = WIDTHS.map((width) => month('standaloneMonths', width))
  const [shortEra, ...longerEras] = WIDTHS.map(era)
  const [shortWeekday, ...longerWeekdays] = weekdays()
  const finer = dayPeriod(finerPeriods)
  const [gmt, compactGmt] = [offset(':', { prefix: 'GMT' }), offset(':', { prefix: 'GMT', isCompact: true })]
  return {
    ...byLength('G', shortEra, shortEra, shortEra, ...longerEras),
    ...years('y', 'yearOfEra'),
    ...years('u', 'year', false),
    ...years('Y', 'weekYear'),
    ...years('R', 'isoWeekYear', false),
    ...numeric('Q', 'quarter', quarters),
    ...numeric('q', 'quarter', quarters),
    ...numeric('M', 'month', months),
    ...numeric('L', 'month', standaloneMonths),
    ...numeric('w', 'week'),
    ...numeric('I', 'isoWeek'),
    ...numeric('d', 'day', padded(4, 'day').slice(2)),
    ...numeric('D', 'dayOfYear', padded(4, 'dayOfYear').slice(2)),
    ...byLength('E', shortWeekday, shortWeekday, shortWeekday, ...longerWeekdays),
    ...numeric('e', 'localWeekday', weekdays(), { countsFrom: 1 }),
    ...numeric('c', 'localWeekday', weekdays(), { countsFrom: 1 }),
    ...numeric('i', 'weekday', weekdays(), { zeroAs: 7 }),
    ...periods('a', amPmNames),
    ...periods('b', amPmNoonNames),
    ...byLength('B', finer, finer, finer, finer, finer),
    ...numeric('H', 'hour'),
    ...numeric('k', 'hour', [], { zeroAs: 24 }),
    ...numeric('h', 'hourOfPeriod', [], { zeroAs: 12 }),
    ...numeric('K', 'hourOfPeriod'),
    ...numeric('m', 'minute'),
    ...numeric('s', 'second'),
    ...byLength('S', ...padded(9, 'fraction')),
    ...offsets('X', { zeroAs: 'Z' }),
    ...offsets('x'),
    ...byLength('Z', offset(''), offset(''), offset(''), gmt, offset(':', { zeroAs: 'Z' })),
    ...byLength('O', compactGmt, compactGmt, compactGmt, gmt),
    ...byLength('z', compactGmt, compactGmt, compactGmt, gmt),
    ...byLength('t', ...padded(2, 'truncatedSeconds')),
    ...byLength('T', ...padded(2, 'epochMs')),
    ...macros(),
  }
}

/** The date-fns tokens, plus zone names and the Moment tokens that people type by habit. */
function unicodeTokens(): Tokens {
  const base = dateFnsTokens()
  const shortZone = offset(':', { prefix: 'GMT', isCompact: true, zoneName: 'short' })
  return {
    ...base,
    ...years('y', 'year'),
    ...byLength('z', shortZone, shortZone, shortZone, offset(':', { prefix: 'GMT', zoneName: 'long' })),
    // In Unicode these are the week's year and the day of the year, which is almost never what was meant.
    YY: twoDigits('year'),
    YYYY: number('year', 4),
    ...numeric('D', 'day'),
    ddd: base.EEE,
    dddd: base.EEEE,
    A: dayPeriod(amPmNames, (text) => text.toUpperCase()),
  }
}

/** The letters that Moment copies, or gives a meaning of its own. */
const NOT_IN_MOMENT = /^([GuRqIecibBtTPpY]|[^QMLDw]o|OOO?$)/

/** Moment's own tokens, plus the Unicode tokens in which Moment would only repeat a shorter token. */
function momentTokens(): Tokens {
  const base = unicodeTokens()
  const formats = [{ date: 0 }, { date: 2 }, { date: 2, time: 0 }, { date: 3, time: 0 }]
  return {
    ...Object.fromEntries(Object.entries(base).filter(([text]) => !NOT_IN_MOMENT.test(text))),
    ...byLength('N', base.G, base.G, base.G, base.GGGG, base.G),
    ...byLength(
      'Y',
      number('year', 4, { signedFrom: 10_000 }),
      base.YY,
      undefined,
      base.YYYY,
      base.yyyyy,
      number('year', 6, { signedFrom: 0 }),
    ),
    ...byLength('g', undefined, twoDigits('weekYear'), undefined, ...padded(5, 'weekYear').slice(3)),
    ...byLength('G', undefined, twoDigits('isoWeekYear'), undefined, base.RRRR, base.RRRRR),
    ...numeric('W', 'isoWeek'),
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
    ...byLength('L', ...formats.map(macro)),
    ...byLength('l', ...formats.map((format) => macro({ ...format, isCompact: true }))),
    LT: base.p,
    LTS: base.pp,
    // These come from the plugins of Day.js.
    zzz: base.zzzz,
    BB: twoDigits('buddhistYear'),
    BBBB: number('buddhistYear', 4),
  }
}

export const dialectTokens = /* @__PURE__ */ memoize((dialect: Dialect) => {
  const tokens =
    dialect === 'moment' ? momentTokens() : dialect === 'unicode' ? unicodeTokens() : dateFnsTokens()
  return new Map(Object.entries(tokens))
})
