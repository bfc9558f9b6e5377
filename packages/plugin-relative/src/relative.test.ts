import fc from 'fast-check'
import { Duration as LuxonDuration } from 'luxon'
import { Temporal } from 'temporal-polyfill'
import { afterEach, describe, expect, it, vi } from 'vitest'
import {
  anyInstant,
  anyMilliseconds,
  anyRoundingMode,
  anyZone,
  errorOf,
  joined,
  MODERN_LOCALES,
  strictCore,
  WIDTHS,
} from '../../../tests/support'
import { relative } from '.'

const core = strictCore([relative], { now: '2026-06-15T12:00:00Z' })

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

it.each([
  ['2026-06-15T11:59:59.6Z', { numeric: 'always' }, 'now'],
  ['2026-06-15T11:59:00.4Z', {}, '1 minute ago'],
  ['2026-06-15T11:00:20Z', { roundingMode: 'halfExpand' }, '1 hour ago'],
  ['2026-06-14T12:20Z', { roundingMode: 'halfExpand' }, 'yesterday'],
  ['2026-06-15T10:30Z', { roundingMode: 'floor' }, '2 hours ago'],
  ['2026-06-15T10:30Z', { roundingMode: 'ceil' }, '1 hour ago'],
  ['2026-05-17T12:00Z', { roundingMode: 'expand' }, '1 month ago'],
  ['2026-06-14T23:00Z', { smallestUnit: 'days' }, 'yesterday'],
  ['2026-06-15T01:00Z', { smallestUnit: 'day', numeric: 'always' }, 'today'],
  ['2026-06-01T12:00Z', { smallestUnit: 'months' }, 'now'],
  ['2025-06-15T12:00Z', { largestUnit: 'days' }, '365 days ago'],
  ['2025-06-15T12:00Z', { largestUnit: 'weeks' }, '52 weeks ago'],
  ['2026-06-12T12:00Z', { largestUnit: 'hours' }, '72 hours ago'],
  ['2026-06-13T09:00Z', { locale: 'de' }, 'vorgestern'],
  ['2026-06-14T09:00Z', { timeZone: 'Pacific/Kiritimati' }, '2 days ago'],
  ['2026-06-15T11:00Z', { tense: 'future' }, 'now'],
  ['2026-06-16', { tense: 'past' }, 'today'],
  ['2027-01-01T00:00Z', { tense: 'past', absoluteAfter: 'year' }, 'now'],
  ['2026-06-14T09:30Z', { maxUnits: 3 }, '1 day, 2 hours, and 30 minutes ago'],
  ['2026-05-29T12:00Z', { maxUnits: 2 }, '2 weeks and 3 days ago'],
  [
    '2026-06-13T23:00Z',
    { maxUnits: 2, now: '2026-06-15T00:10Z', smallestUnit: 'hours' },
    '1 day and 1 hour ago',
  ],
  ['2026-06-13T23:50Z', { maxUnits: 2, now: '2026-06-15T00:10Z' }, '1 day ago'],
  ['2025-06-12T12:00Z', { maxUnits: 2 }, '1 year ago'],
  ['2026-06-15T09:30Z', { maxUnits: 2, formatStyle: 'narrow' }, '2h 30m ago'],
  ['2026-06-15T09:30Z', { maxUnits: 2, formatStyle: 'long' }, '2 hours, 30 minutes ago'],
  ['2026-06-15T09:30Z', { maxUnits: 2, formatStyle: 'narrow', listStyle: 'short' }, '2h, 30m ago'],
  ['2026-06-15T11:59:30Z', { smallestUnit: 'minutes', nowLabel: 'just {0} now' }, 'just {0} now'],
  ['2026-06-15T01:00Z', { smallestUnit: 'days', nowLabel: 'just now' }, 'today'],
  ['2026-06-15T10:00Z', { locale: 'iw' }, 'לפני שעתיים'],
  ['2026-05-16T12:00Z', { absoluteAfter: 'P30D' }, '4 weeks ago'],
  ['2026-05-16T11:00Z', { absoluteAfter: 'P30D' }, 'May 16'],
  [
    '2026-01-01',
    { absoluteAfter: 0, absoluteFormat: { dateStyle: 'short' }, timeZone: 'America/Los_Angeles' },
    '1/1/26',
  ],
  [
    '2026-01-01T00:00Z',
    { absoluteAfter: 0, absoluteFormat: { timeStyle: 'long' }, timeZone: '+05:30' },
    '5:30:00 AM GMT+05:30',
  ],
])('%s with %j is %j', (moment, options, expected) => {
  expect(core.relative(moment, options)).toBe(expected)
})

it.each([
  ['de', 'vor 2 Jahren und 4 Monaten', 'in 2 Stunden und 5 Minuten'],
  ['ru', '2 года и 4 месяца назад', 'через 2 часа и 5 минут'],
  ['pl', '2 lata i 4 miesiące temu', 'za 2 godziny i 5 minut'],
  ['cs', 'před 2 lety a\u00a04 měsíci', 'za 2 hodiny a\u00a05 minut'],
  ['fi', '2 vuotta ja 4 kuukautta sitten', '2 tunnin ja 5 minuutin päästä'],
  ['hu', '2 évvel és 4 hónappal ezelőtt', '2 óra és 5 perc múlva'],
  ['tr', '2 yıl ve 4 ay önce', '2 saat ve 5 dakika sonra'],
  ['ar', 'قبل سنتين و4 أشهر', 'خلال ساعتين و5 دقائق'],
  ['he', 'לפני שנתיים ו-4 חודשים', 'בעוד שעתיים ו-5 דקות'],
  ['hi', '2 वर्ष और 4 माह पहले', '2 घंटे और 5 मिनट में'],
  ['ja', '2年4か月前', '2時間5分後'],
  ['ko', '2년 4개월 전', '2시간 5분 후'],
  ['zh', '2年4个月前', '2小时5分钟后'],
  ['ka', '2 წლის და 4 თვის წინ', '2 საათში'],
])('lists units in the grammar of %s, or says one', (locale, past, future) => {
  const say = (moment) => core.relative(moment, { locale, maxUnits: 2 })
  expect([say('2024-02-15T12:00Z'), say('2026-06-15T14:05Z')]).toEqual([past, future])
})

it.each([
  { numeric: true },
  { nowLabel: 5 },
  { formatStyle: 'digital' },
  { unitDisplay: 'tiny' },
  { largestUnit: 'milliseconds' },
  { largestUnit: 'days', smallestUnit: 'weeks' },
  { maxUnits: 0 },
  { tense: 'present' },
  { absoluteAfter: 'month' },
  { absoluteAfter: -1 },
  { absoluteFormat: 'long' },
  { absoluteAfter: 0, absoluteFormat: { month: 'huge' } },
  { now: 'soon' },
  { timeZone: 'Mars/Base' },
])('%j always throws', (options) => {
  expect(errorOf(() => core.with({ onError: () => {} }).relative(0, options)).code).toBe('invalid-option')
})

it('gives nothing for a bad moment, and reports it', () => {
  const onError = vi.fn()
  const lenient = core.with({ onError })
  expect([lenient.relative('2025-02-30'), lenient.relativeToParts(NaN), lenient.calendar(null)]).toEqual([
    '',
    [],
    '',
  ])
  expect(onError.mock.calls.map(([error]) => error.code)).toEqual(Array(3).fill('invalid-date'))
})

it.each([
  ['ug', '2026-06-15T12:00Z', 'now', 1],
  ['ug', '2026-06-15T10:00Z', '2 سائەت ئىلگىرى', 0],
  ['lb', '2026-06-15T12:00Z', 'now', 1],
  ['qu', '2024-06-15T12:00Z', '2 years ago', 1],
  [['se', 'nb'], '2026-06-15T12:00Z', 'nå', 0],
])(
  "reports an item that Intl's %s takes from CLDR's root, and no other: %s",
  (locale, moment, text, reports) => {
    const onError = vi.fn()
    expect([core.with({ onError }).relative(moment, { locale }), onError.mock.calls.length]).toEqual([
      text,
      reports,
    ])
  },
)

it('reads the clock only when now is not given', () => {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(120_000)
  expect(core.relative(0, { now: () => 60_000 })).toBe('1 minute ago')
  expect(clock).not.toHaveBeenCalled()
  expect(strictCore([relative]).relative(0)).toBe('2 minutes ago')
})

it("takes the host's zone by default, and ignores it otherwise", () => {
  vi.stubEnv('TZ', 'Pacific/Kiritimati')
  const options = { now: '2026-06-15T12:00Z' }
  expect(strictCore([relative], { timeZone: undefined }).relative('2026-06-14T09:00Z', options)).toBe(
    '2 days ago',
  )
  expect(core.relative('2026-06-14T09:00Z', options)).toBe('yesterday')
})

it('makes parts as Intl does', () => {
  expect(core.relativeToParts(0, { now: 1234 * 3_600_000, largestUnit: 'hours' })).toEqual(
    new Intl.RelativeTimeFormat('en').formatToParts(-1234, 'hour'),
  )
})

describe('over random moments and zones', () => {
  const ORDER = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year']
  const dateIn = (epochMs, zone) =>
    Temporal.Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO(zone).toPlainDate()

  function reading(moment, options) {
    const [, count = 0, unit = 'second'] =
      /(\d+) (\w+?)s?\b/.exec(core.relative(moment, { ...options, numeric: 'always' })) ?? []
    return { count: Number(count), unit }
  }

  function byTemporal(moment, now, zone) {
    const seconds = Math.round(Math.abs(moment - now) / 1000)
    const [earlier, later] = [Math.min(moment, now), Math.max(moment, now)].map((epochMs) =>
      dateIn(epochMs, zone),
    )
    if (seconds < 86_400 || earlier.equals(later)) {
      const { hours, minutes } = Temporal.Duration.from({ seconds }).round({ largestUnit: 'hour' })
      return hours
        ? { count: hours, unit: 'hour' }
        : minutes
          ? { count: minutes, unit: 'minute' }
          : { count: seconds, unit: 'second' }
    }
    const { years, months, days } = earlier.until(later, { largestUnit: 'year' })
    if (years || months) return years ? { count: years, unit: 'year' } : { count: months, unit: 'month' }
    return days < 7 ? { count: days, unit: 'day' } : { count: Math.floor(days / 7), unit: 'week' }
  }

  it('agrees with Temporal', () => {
    fc.assert(
      fc.property(anyInstant, anyMilliseconds, anyZone, (now, offset, timeZone) => {
        expect(reading(now + offset, { now, timeZone })).toEqual(byTemporal(now + offset, now, timeZone))
      }),
      { numRuns: fc.readConfigureGlobal().numRuns * 4 },
    )
  })

  it('never says zero, 60 minutes or 12 months', () => {
    fc.assert(
      fc.property(
        anyInstant,
        anyMilliseconds,
        anyZone,
        anyRoundingMode,
        fc.integer({ min: 1, max: 7 }),
        (now, offset, timeZone, roundingMode, maxUnits) => {
          const text = core.relative(now + offset, {
            now,
            timeZone,
            roundingMode,
            maxUnits,
            numeric: 'always',
          })
          expect(text).not.toMatch(/\b(0 |60 (min|sec)|12 months|5 weeks)/)
        },
      ),
    )
  })

  it('never gets younger as the moment gets older', () => {
    const age = ({ count, unit }) => ORDER.indexOf(unit) * 1000 + count
    fc.assert(
      fc.property(
        anyInstant,
        anyMilliseconds,
        fc.double({ min: 1, max: 1.5, noNaN: true }),
        anyZone,
        anyRoundingMode,
        (now, offset, factor, timeZone, roundingMode) => {
          const [near, far] = [offset, Math.round(offset * factor)].map((by) =>
            age(reading(now + by, { now, timeZone, roundingMode })),
          )
          expect(far).toBeGreaterThanOrEqual(near)
        },
      ),
    )
  })

  it('has parts that join to the string', () => {
    const options = fc.record({
      locale: fc.constantFrom(...MODERN_LOCALES),
      unitDisplay: fc.constantFrom(...WIDTHS),
      maxUnits: fc.constantFrom(1, 3),
    })
    const lenient = core.with({ now: 0, onError: () => {} })
    fc.assert(
      fc.property(anyMilliseconds, options, (moment, options) => {
        expect(joined(lenient.relativeToParts(moment, options))).toBe(lenient.relative(moment, options))
      }),
    )
  })
})

it.each([
  ['2025-01-10', {}, '1 year and 5 months ago'],
  ['2026-04-20T23:00Z', { smallestUnit: 'days' }, '1 month and 26 days ago'],
])('counts several units of %s on the calendar alone, with %j', (moment, options, expected) => {
  expect(core.relative(moment, { now: '2026-06-15T12:00Z', maxUnits: 2, ...options })).toBe(expected)
})

it("takes Luxon's duration as a distance from now", () => {
  expect(core.relative(LuxonDuration.fromObject({ hours: -2 }))).toBe('2 hours ago')
})
