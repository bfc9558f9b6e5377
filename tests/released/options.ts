import type { CallSettings } from 'timewords'
import type { ClockOptions, TemplateOptions } from 'timewords/clock'
import type { ConvertDateOptions, DateOptions, ParseDateOptions } from 'timewords/date'
import type { HumanizeOptions } from 'timewords/humanize'
import type { HumanizeMiniOptions } from 'timewords/humanize/mini'
import type { IntlDurationOptions } from 'timewords/intl'
import type { ParseOptions, ParseRelativeOptions } from 'timewords/parse'
import type { CalendarOptions, RelativeOptions } from 'timewords/relative'
import type { RelativeMiniOptions } from 'timewords/relative/mini'

/**
 * For each option: arguments on which it has an effect, other options that it needs `beside` it, and what its first
 * release gave for each of its values. The type checks that those names and values are still accepted.
 */
type Trials<Options> = {
  [Name in keyof Options]?: { args: unknown[]; beside?: Options; results: [Options[Name], unknown][] }
}

/** The settings of the core that the trials run on. */
export const SETTINGS = { now: '2026-06-18T12:00Z', timeZone: 'UTC', onError: 'throw' } as const

const humanize = {
  locale: {
    args: ['PT2H'],
    results: [
      ['de', '2 Stunden'],
      [['it', 'de'], '2 ore'],
      ['de;q=0.5,it', '2 ore'],
      [new Intl.Locale('de'), '2 Stunden'],
    ],
  },
  timeZone: {
    args: [{ start: '2026-03-28T12:00Z', end: '2026-03-29T12:00Z' }],
    results: [['Europe/Berlin', '1 day and 1 hour']],
  },
  unitLengths: {
    args: ['P1Y1M1W'],
    beside: { largestUnit: 'hours' },
    results: [
      ['whole', '9,648 hours'],
      ['average', '9,664 hours and 30 minutes'],
      [{ hoursPerDay: 8 }, '3,216 hours'],
      [{ daysPerWeek: 5 }, '9,600 hours'],
      [{ daysPerMonth: 28 }, '8,904 hours'],
      [{ daysPerYear: 360 }, '9,528 hours'],
    ],
  },
  unitDisplay: {
    args: ['PT2H'],
    results: [
      ['long', '2 hours'],
      ['short', '2 hr'],
      ['narrow', '2h'],
    ],
  },
  listStyle: {
    args: ['PT2H30M'],
    results: [
      ['long', '2 hours and 30 minutes'],
      ['short', '2 hours, 30 minutes'],
      ['narrow', '2 hours 30 minutes'],
    ],
  },
  balance: {
    args: ['PT75M'],
    results: [
      [true, '1 hour and 15 minutes'],
      [false, '75 minutes'],
    ],
  },
  largestUnit: {
    args: ['P400D'],
    results: [
      ['years', '1 year, 1 month, and 5 days'],
      ['months', '13 months and 10 days'],
      ['weeks', '57 weeks and 1 day'],
      ['days', '400 days'],
      ['hours', '9,600 hours'],
      ['minutes', '576,000 minutes'],
      ['seconds', '34,560,000 seconds'],
      ['milliseconds', '34,560,000,000 milliseconds'],
      ['microseconds', '34,560,000,000,000 microseconds'],
      ['nanoseconds', '34,560,000,000,000,000 nanoseconds'],
      ['hour', '9,600 hours'],
    ],
  },
  smallestUnit: {
    args: ['P1Y2M8DT4H5M6.007008009S'],
    beside: { unitDisplay: 'narrow', listStyle: 'narrow' },
    results: [
      ['years', '1y'],
      ['months', '1y 2mo'],
      ['weeks', '1y 2mo 1w'],
      ['days', '1y 2mo 8d'],
      ['hours', '1y 2mo 8d 4h'],
      ['minutes', '1y 2mo 8d 4h 5m'],
      ['seconds', '1y 2mo 8d 4h 5m 6s'],
      ['milliseconds', '1y 2mo 8d 4h 5m 6s 7ms'],
      ['microseconds', '1y 2mo 8d 4h 5m 6s 7ms 8μs'],
      ['nanoseconds', '1y 2mo 8d 4h 5m 6s 7ms 8μs 9ns'],
      ['hour', '1y 2mo 8d 4h'],
    ],
  },
  units: { args: ['P1DT2H'], results: [[['hours', 'minutes'], '26 hours']] },
  maxUnits: {
    args: ['PT2H30M20S'],
    results: [
      [1, '3 hours'],
      [2, '2 hours and 30 minutes'],
    ],
  },
  roundingMode: {
    args: ['-PT90S'],
    beside: { smallestUnit: 'minutes' },
    results: [
      ['halfExpand', '-2 minutes'],
      ['trunc', '-1 minute'],
      ['floor', '-2 minutes'],
      ['ceil', '-1 minute'],
      ['expand', '-2 minutes'],
    ],
  },
  fractionDigits: {
    args: ['PT1.23456H'],
    results: [
      [0, '1 hour'],
      [4, '1.2346 hours'],
    ],
  },
  zeros: {
    args: ['P1DT5M'],
    beside: { smallestUnit: 'seconds' },
    results: [
      ['omit', '1 day and 5 minutes'],
      ['inner', '1 day, 0 hours, and 5 minutes'],
      ['keep', '1 day, 0 hours, 5 minutes, and 0 seconds'],
    ],
  },
  approximate: {
    args: ['PT55M'],
    results: [
      [true, '1 hour'],
      [false, '55 minutes'],
    ],
  },
  labels: {
    args: ['PT2H'],
    results: [
      [{ hours: '{0} hrs' }, '2 hrs'],
      [{ hour: { one: '{0} hr', other: '{0} hrs' } }, '2 hrs'],
    ],
  },
  formatStyle: {
    args: ['PT2H30M'],
    results: [
      ['long', '2 hours, 30 minutes'],
      ['short', '2 hr, 30 min'],
      ['narrow', '2h 30m'],
    ],
  },
  case: {
    args: ['PT1H'],
    beside: { locale: 'pl' },
    results: [
      ['accusative', '1 godzinę'],
      ['dative', '1 godzinie'],
      ['genitive', '1 godziny'],
      ['instrumental', '1 godziną'],
      ['locative', '1 godzinie'],
      ['vocative', '1 godzino'],
      ['nominative', '1 godzina'],
      // Polish has none of these cases.
      ['ablative', '1 godzina'],
      ['elative', '1 godzina'],
      ['ergative', '1 godzina'],
      ['illative', '1 godzina'],
      ['oblique', '1 godzina'],
      ['partitive', '1 godzina'],
      ['prepositional', '1 godzina'],
      ['sociative', '1 godzina'],
      ['terminative', '1 godzina'],
      ['translative', '1 godzina'],
    ],
  },
} satisfies Trials<HumanizeOptions>

const humanizeMini: Trials<HumanizeMiniOptions> = {
  locale: {
    args: [{ hours: 2 }],
    results: [
      ['de', '2 Stunden'],
      [['it', 'de'], '2 ore'],
    ],
  },
  formatStyle: { ...humanize.formatStyle, args: [9_000_000] },
  unitDisplay: { ...humanize.unitDisplay, args: [7_200_000] },
  listStyle: { ...humanize.listStyle, args: [{ hours: 2, minutes: 30 }] },
  largestUnit: {
    args: [86_400_000],
    results: [
      ['days', '1 day'],
      ['hours', '24 hours'],
      ['minutes', '1,440 minutes'],
      ['seconds', '86,400 seconds'],
      ['milliseconds', '86,400,000 milliseconds'],
      ['hour', '24 hours'],
    ],
  },
  smallestUnit: {
    args: [93_784_005],
    beside: { formatStyle: 'narrow' },
    results: [
      ['days', '1d'],
      ['hours', '1d 2h'],
      ['minutes', '1d 2h 3m'],
      ['seconds', '1d 2h 3m 4s'],
      ['milliseconds', '1d 2h 3m 4s 5ms'],
      ['hour', '1d 2h'],
    ],
  },
  maxUnits: { ...humanize.maxUnits, args: [9_020_000] },
  roundingMode: { ...humanize.roundingMode, args: [-90_000] },
}

const relative = {
  locale: { args: ['2026-06-18T10:00Z'], results: [['de', 'vor 2 Stunden']] },
  timeZone: {
    args: ['2026-06-16T23:00Z'],
    results: [
      ['Europe/Berlin', 'yesterday'],
      ['+05:30', 'yesterday'],
    ],
  },
  now: { args: ['2026-06-18T10:00Z'], results: [['2026-06-18T09:00Z', 'in 1 hour']] },
  unitLengths: {
    args: ['2026-05-20'],
    beside: { absoluteAfter: 'P1M' },
    results: [[{ daysPerMonth: 28 }, 'May 20']],
  },
  numeric: {
    args: ['2026-06-17'],
    results: [
      ['auto', 'yesterday'],
      ['always', '1 day ago'],
    ],
  },
  unitDisplay: {
    args: ['2026-06-18T10:00Z'],
    results: [
      ['long', '2 hours ago'],
      ['short', '2 hr. ago'],
      ['narrow', '2h ago'],
    ],
  },
  largestUnit: {
    args: ['2025-01-01T00:00Z'],
    results: [
      ['years', '1 year ago'],
      ['months', '17 months ago'],
      ['weeks', '76 weeks ago'],
      ['days', '533 days ago'],
      ['hours', '12,804 hours ago'],
      ['minutes', '768,240 minutes ago'],
      ['seconds', '46,094,400 seconds ago'],
      ['day', '533 days ago'],
    ],
  },
  smallestUnit: {
    args: ['2025-04-09T07:54:54Z'],
    beside: { maxUnits: 7, unitDisplay: 'narrow' },
    results: [
      ['years', '1y ago'],
      ['months', '1y and 2mo ago'],
      ['weeks', '1y, 2mo, and 1w ago'],
      ['days', '1y, 2mo, and 9d ago'],
      ['hours', '1y, 2mo, 9d, and 4h ago'],
      ['minutes', '1y, 2mo, 9d, 4h, and 5m ago'],
      ['seconds', '1y, 2mo, 9d, 4h, 5m, and 6s ago'],
      ['day', '1y, 2mo, and 9d ago'],
    ],
  },
  maxUnits: {
    args: ['2026-06-18T09:30Z'],
    results: [
      [1, '2 hours ago'],
      [2, '2 hours and 30 minutes ago'],
    ],
  },
  roundingMode: {
    args: ['2026-06-18T10:20Z'],
    results: [
      ['halfExpand', '2 hours ago'],
      ['trunc', '1 hour ago'],
      ['floor', '2 hours ago'],
      ['ceil', '1 hour ago'],
      ['expand', '2 hours ago'],
    ],
  },
  tense: {
    args: ['2026-06-18T12:05Z'],
    results: [
      ['past', 'now'],
      ['future', 'in 5 minutes'],
    ],
  },
  absoluteAfter: {
    args: ['2025-04-09'],
    results: [
      ['P30D', 'April 9, 2025'],
      ['year', 'April 9, 2025'],
      [{ years: 2 }, '1 year ago'],
    ],
  },
  absoluteFormat: {
    args: ['2025-04-09'],
    beside: { absoluteAfter: 'year' },
    results: [[{ dateStyle: 'medium' }, 'Apr 9, 2025']],
  },
  formatStyle: {
    args: ['2026-06-18T10:00Z'],
    results: [
      ['long', '2 hours ago'],
      ['short', '2 hr. ago'],
      ['narrow', '2h ago'],
    ],
  },
  listStyle: {
    args: ['2026-06-18T09:30Z'],
    beside: { maxUnits: 2 },
    results: [
      ['long', '2 hours and 30 minutes ago'],
      ['short', '2 hours, 30 minutes ago'],
      ['narrow', '2 hours 30 minutes ago'],
    ],
  },
  nowLabel: { args: ['2026-06-18T12:00Z'], results: [['just now', 'just now']] },
} satisfies Trials<RelativeOptions>

const relativeMini: Trials<RelativeMiniOptions> = {
  locale: { args: [new Date('2026-06-18T10:00Z')], results: [['de', 'vor 2 Stunden']] },
  timeZone: relative.timeZone,
  now: { args: [Date.UTC(2026, 5, 18, 10)], results: [['2026-06-18T09:00Z', 'in 1 hour']] },
  formatStyle: relative.formatStyle,
  unitDisplay: relative.unitDisplay,
  numeric: relative.numeric,
  nowLabel: relative.nowLabel,
  tense: relative.tense,
  smallestUnit: {
    args: ['2026-06-18T11:59:30Z'],
    results: [
      ['seconds', '30 seconds ago'],
      ['minutes', 'now'],
      ['hours', 'now'],
      ['days', 'today'],
      ['minute', 'now'],
    ],
  },
}

const calendar: Trials<CalendarOptions> = {
  locale: { args: ['2026-06-18T15:32Z'], results: [['de', 'heute um 15:32']] },
  timeZone: { args: ['2026-06-18T23:32Z'], results: [['Europe/Berlin', 'tomorrow at 1:32 AM']] },
  now: { args: ['2026-06-18T15:32Z'], results: [['2026-06-17', 'tomorrow at 3:32 PM']] },
  time: {
    args: ['2026-06-18T15:32Z'],
    results: [
      [true, 'today at 3:32 PM'],
      [false, 'today'],
    ],
  },
  hourCycle: {
    args: ['2026-06-18T00:32Z'],
    results: [
      ['h11', 'today at 0:32 AM'],
      ['h12', 'today at 12:32 AM'],
      ['h23', 'today at 00:32'],
      ['h24', 'today at 24:32'],
    ],
  },
  template: {
    args: ['2026-06-22T15:02:07Z'],
    results: [
      ['{day}, {time}', 'next Monday, 3:02 PM'],
      ['{weekday} {hour}h{minute:2}', 'Monday 15h02'],
      ['{hour12} {second} {dayPeriod}', '3 7 PM'],
    ],
  },
}

const clock: Trials<ClockOptions> = {
  locale: { args: ['PT1.5S'], beside: { fractionDigits: 1 }, results: [['de', '0:01,5']] },
  timeZone: {
    args: [{ start: '2026-03-28T12:00Z', end: '2026-03-29T12:00Z' }],
    beside: { largestUnit: 'days' },
    results: [['Europe/Berlin', '1:01:00:00']],
  },
  unitLengths: { args: ['P1D'], results: [[{ hoursPerDay: 8 }, '8:00:00']] },
  roundingMode: {
    args: ['-PT1.5S'],
    results: [
      ['halfExpand', '-0:02'],
      ['trunc', '-0:01'],
      ['floor', '-0:02'],
      ['ceil', '-0:01'],
      ['expand', '-0:02'],
    ],
  },
  largestUnit: {
    args: ['P1DT2H'],
    results: [
      ['days', '1:02:00:00'],
      ['hours', '26:00:00'],
      ['minutes', '1560:00'],
      ['seconds', '93600'],
      ['day', '1:02:00:00'],
    ],
  },
  smallestUnit: {
    args: ['PT2H3M4.005S'],
    results: [
      ['hours', '2'],
      ['minutes', '2:03'],
      ['seconds', '2:03:04'],
      ['milliseconds', '2:03:04.005'],
      ['minute', '2:03'],
    ],
  },
  fractionDigits: {
    args: ['PT1.25S'],
    results: [
      [0, '0:01'],
      [2, '0:01.25'],
    ],
  },
  pad: {
    args: ['PT61S'],
    results: [
      [true, '01:01'],
      [false, '1:01'],
    ],
  },
}

const formatDuration: Trials<TemplateOptions> = {
  locale: { args: ['PT2H', 'h'], results: [['ar-EG', '٢']] },
  timeZone: {
    args: [{ start: '2026-03-28T12:00Z', end: '2026-03-29T12:00Z' }, 'd h'],
    results: [['Europe/Berlin', '1 1']],
  },
  unitLengths: { args: ['P1D', 'h[h]'], results: [[{ hoursPerDay: 8 }, '8h']] },
  roundingMode: {
    args: ['PT1.5S', 'm:ss'],
    results: [
      ['halfExpand', '0:02'],
      ['trunc', '0:01'],
      ['floor', '0:01'],
      ['ceil', '0:02'],
      ['expand', '0:02'],
    ],
  },
}

const parseDuration: Trials<ParseOptions> = {
  locale: { args: ['2 Stunden'], results: [['de', { hours: 2 }]] },
  defaultUnit: {
    args: ['90'],
    results: [
      ['minutes', { minutes: 90 }],
      ['second', { seconds: 90 }],
    ],
  },
  clock: {
    args: ['1:30'],
    results: [
      ['h:mm', { hours: 1, minutes: 30 }],
      ['m:ss', { minutes: 1, seconds: 30 }],
    ],
  },
}

const toMilliseconds: Trials<ParseOptions> = {
  locale: { args: ['2 Stunden'], results: [['de', 7200000]] },
  defaultUnit: {
    args: ['90'],
    results: [
      ['minutes', 5400000],
      ['second', 90000],
    ],
  },
  clock: {
    args: ['1:30'],
    results: [
      ['h:mm', 5400000],
      ['m:ss', 90000],
    ],
  },
  unitLengths: {
    args: ['P1Y1M1W'],
    results: [
      ['whole', 34732800000],
      ['average', 34792200000],
      [{ hoursPerDay: 8 }, 11577600000],
      [{ daysPerWeek: 5 }, 34560000000],
      [{ daysPerMonth: 28 }, 32054400000],
      [{ daysPerYear: 360 }, 34300800000],
    ],
  },
}

const toSeconds: Trials<ParseOptions> = {
  locale: { args: ['2 Stunden'], results: [['de', 7200]] },
  defaultUnit: {
    args: ['90'],
    results: [
      ['minutes', 5400],
      ['second', 90],
    ],
  },
  clock: {
    args: ['1:30'],
    results: [
      ['h:mm', 5400],
      ['m:ss', 90],
    ],
  },
  unitLengths: { args: ['P1Y'], results: [['average', 31557600]] },
}

const toISODuration: Trials<ParseOptions> = {
  locale: { args: ['2 Stunden'], results: [['de', 'PT2H']] },
  defaultUnit: {
    args: ['90'],
    results: [
      ['minutes', 'PT90M'],
      ['second', 'PT90S'],
    ],
  },
  clock: {
    args: ['1:30'],
    results: [
      ['h:mm', 'PT1H30M'],
      ['m:ss', 'PT1M30S'],
    ],
  },
  unitLengths: { args: ['P1.5D'], results: [[{ hoursPerDay: 8 }, 'P1DT4H']] },
}

const parseRelative: Trials<ParseRelativeOptions> = {
  locale: { args: ['vor 2 Stunden'], results: [['de', '2026-06-18T10:00:00.000Z']] },
  timeZone: { args: ['tomorrow at 9:15'], results: [['Asia/Tokyo', '2026-06-19T00:15:00.000Z']] },
  now: { args: ['2 hours ago'], results: [['2020-01-01T12:00Z', '2020-01-01T10:00:00.000Z']] },
  unitLengths: { args: ['in 0.5 days'], results: [[{ hoursPerDay: 8 }, '2026-06-18T16:00:00.000Z']] },
  tense: {
    args: ['2 hours'],
    results: [
      ['past', '2026-06-18T10:00:00.000Z'],
      ['future', '2026-06-18T14:00:00.000Z'],
    ],
  },
}

const ms: Trials<{ long?: boolean }> = {
  long: {
    args: [60000],
    results: [
      [true, '1 minute'],
      [false, '1m'],
    ],
  },
}

const formatDate: Trials<DateOptions> = {
  locale: { args: ['2026-06-18', 'd MMMM'], results: [['de', '18 Juni']] },
  timeZone: { args: ['2026-06-18T11:00Z', 'HH:mm'], results: [['Asia/Tokyo', '20:00']] },
  dialect: {
    args: ['2026-06-18', 'dd'],
    results: [
      ['unicode', '18'],
      ['moment', 'Th'],
      ['date-fns', '18'],
    ],
  },
  tokens: { args: ['2026-06-18', 'yyyy J'], results: [[{ J: 'MM' }, '2026 06']] },
}

const formatDateRange: Trials<CallSettings> = {
  locale: { args: ['2026-06-01', '2026-07-05', { month: 'long' }], results: [['de', 'Juni – Juli']] },
  timeZone: {
    args: ['2026-05-31T23:00Z', '2026-06-05', { dateStyle: 'medium' }],
    results: [['Asia/Tokyo', 'Jun 1 – 5, 2026']],
  },
}

const parseDate: Trials<ParseDateOptions> = {
  locale: { args: ['18 Juni 2026', 'd MMMM yyyy'], results: [['de', '2026-06-18T00:00:00.000Z']] },
  timeZone: { args: ['2026-06-18', 'yyyy-MM-dd'], results: [['Asia/Tokyo', '2026-06-17T15:00:00.000Z']] },
  now: { args: ['18/06', 'dd/MM'], results: [['2020-01-01', '2020-06-18T00:00:00.000Z']] },
  dialect: { args: ['Th 18/06/2026', 'dd DD/MM/YYYY'], results: [['moment', '2026-06-18T00:00:00.000Z']] },
}

const convertDate: Trials<ConvertDateOptions> = {
  locale: { args: ['2026-06-18', 'yyyy-MM-dd', 'MMMM'], results: [['de', 'Juni']] },
  dialect: { args: ['2026-06-18', 'YYYY-MM-DD', 'dd'], results: [['moment', 'Th']] },
  customTokens: { args: ['2026-06', 'yyyy-MM', 'yyyy J'], results: [[{ J: 'MM' }, '2026 06']] },
  overrideTokens: { args: ['2026-06', 'yyyy-MM', 'MM/yyyy'], results: [[{ MM: '01' }, '01/2026']] },
  defaultTokens: { args: ['2026-06', 'yyyy-MM', 'dd/MM'], results: [[{ dd: '01' }, '01/06']] },
  errorPolicy: {
    args: ['2026-13', 'yyyy-MM', 'MM/yyyy'],
    results: [
      ['throw', 'throws invalid-date'],
      ['silent', '2026-13'],
    ],
  },
}

const intlDuration: Trials<IntlDurationOptions> = {
  locale: { args: ['PT2H'], beside: { style: 'long' }, results: [['de', '2 Stunden']] },
  timeZone: {
    args: [{ start: '2026-03-28T12:00Z', end: '2026-03-29T12:00Z' }],
    results: [['Europe/Berlin', '1 day, 1 hr']],
  },
  unitLengths: { args: ['P1.5D'], results: [[{ hoursPerDay: 8 }, '1 day, 4 hr']] },
  style: {
    args: ['PT2H30M'],
    results: [
      ['long', '2 hours, 30 minutes'],
      ['short', '2 hr, 30 min'],
      ['narrow', '2h 30m'],
      ['digital', '2:30:00'],
    ],
  },
  numberingSystem: { args: ['PT2H'], results: [['deva', '२ hr']] },
  fractionalDigits: { args: ['PT1.25S'], beside: { style: 'digital' }, results: [[1, '0:00:01.2']] },
  years: { args: [{ years: 2 }], results: [['long', '2 years']] },
  months: { args: [{ months: 2 }], results: [['long', '2 months']] },
  weeks: { args: [{ weeks: 2 }], results: [['long', '2 weeks']] },
  days: { args: [{ days: 2 }], results: [['narrow', '2d']] },
  hours: {
    args: [{ hours: 2 }],
    results: [
      ['long', '2 hours'],
      ['short', '2 hr'],
      ['narrow', '2h'],
      ['numeric', '2:00:00'],
      ['2-digit', '02:00:00'],
    ],
  },
  minutes: { args: [{ minutes: 2 }], results: [['long', '2 minutes']] },
  seconds: { args: [{ seconds: 2 }], results: [['long', '2 seconds']] },
  milliseconds: { args: [{ milliseconds: 2 }], results: [['long', '2 milliseconds']] },
  microseconds: { args: [{ microseconds: 2 }], results: [['long', '2 microseconds']] },
  nanoseconds: { args: [{ nanoseconds: 2 }], results: [['long', '2 nanoseconds']] },
  yearsDisplay: { args: ['PT1H'], results: [['always', '0 yrs, 1 hr']] },
  monthsDisplay: { args: ['PT1H'], results: [['always', '0 mths, 1 hr']] },
  weeksDisplay: { args: ['PT1H'], results: [['always', '0 wks, 1 hr']] },
  daysDisplay: { args: ['PT1H'], results: [['always', '0 days, 1 hr']] },
  hoursDisplay: {
    args: ['P1D'],
    results: [
      ['auto', '1 day'],
      ['always', '1 day, 0 hr'],
    ],
  },
  minutesDisplay: { args: ['PT1H'], results: [['always', '1 hr, 0 min']] },
  secondsDisplay: { args: ['PT1H'], results: [['always', '1 hr, 0 sec']] },
  millisecondsDisplay: { args: ['PT1H'], results: [['always', '1 hr, 0 ms']] },
  microsecondsDisplay: { args: ['PT1H'], results: [['always', '1 hr, 0 μs']] },
  nanosecondsDisplay: { args: ['PT1H'], results: [['always', '1 hr, 0 ns']] },
}

/** By method. `<method>/mini` is that method in its mini plugin. */
export const TRIALS = {
  humanize,
  'humanize/mini': humanizeMini,
  relative,
  'relative/mini': relativeMini,
  calendar,
  clock,
  formatDuration,
  parseDuration,
  toMilliseconds,
  toSeconds,
  toISODuration,
  parseRelative,
  ms,
  formatDate,
  formatDateRange,
  parseDate,
  convertDate,
  intlDuration,
}
