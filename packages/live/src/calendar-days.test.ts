import { TZDate } from '@date-fns/tz'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, it } from 'vitest'
import { anyInstant, anyRoundingMode, anyZone, strictCore } from '../../../tests/support'
import { createCore } from '../../core/src'
import { clock } from '../../plugin-clock/src'
import { clock as clockMini } from '../../plugin-clock/src/mini'
import { humanize } from '../../plugin-humanize/src'
import { humanize as humanizeMini } from '../../plugin-humanize/src/mini'
import { relative } from '../../plugin-relative/src'
import { countdownStore, elapsedStore } from '.'

const HOUR = 3_600_000
const FULL = strictCore([humanize, clock])
const BERLIN = { timeZone: 'Europe/Berlin' }

/** Two instants in order, which are often a few days apart or less, with a change of the clocks between or near them. */
const anySpan = fc
  .tuple(
    anyInstant,
    fc.integer({ min: -150, max: 150 }).map((halfHours) => (halfHours * HOUR) / 2),
    fc.constantFrom(0, 1, -1, 400, 29_000, -61_000, 1_234_567, 200 * 24 * HOUR),
  )
  .map(([instant, distance, more]) => [instant, instant + distance + more].sort((a, b) => a - b))

function until(start, end, timeZone, options) {
  const [from, to] = [start, end].map((time) =>
    Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(timeZone),
  )
  return from.until(to, { largestUnit: 'days', ...options })
}

/** What both timers show for the time between two instants. */
const textsOf = (start, end, options) => [
  elapsedStore(start, { ...options, now: end }).get(),
  countdownStore(end, { ...options, now: start }).get(),
]

describe.each([
  ['the full plugins', FULL],
  ['the mini plugins', strictCore([humanizeMini, clockMini])],
  ['the mini plugins beside a full one', strictCore([relative, humanizeMini, clockMini])],
])('on %s', (_, core) => {
  it.each([
    ['2026-03-28T12:00+01:00', '2026-03-30T12:00+02:00', '2 days', '2:00:00:00'],
    ['2026-10-24T12:00+02:00', '2026-10-26T12:00+01:00', '2 days', '2:00:00:00'],
    ['2026-03-28T12:00+01:00', '2026-03-29T12:00+02:00', '1 day', '1:00:00:00'],
    ['2026-10-24T12:00+02:00', '2026-10-25T11:30+01:00', '24 hours and 30 minutes', '0:24:30:00'],
    ['2026-10-23T12:00+02:00', '2026-10-25T11:00+01:00', '1 day and 24 hours', '1:24:00:00'],
  ])('from %s to %s is %s', (start, end, words, digits) => {
    expect(textsOf(start, end, { core, ...BERLIN, format: 'words' })).toEqual([words, words])
    const asClock = { core, ...BERLIN, format: 'clock', largestUnit: 'days' }
    expect(textsOf(start, end, asClock)).toEqual([digits, digits])
  })

  it('counts hours as they pass, where days are not shown', () => {
    const span = ['2026-03-28T12:00+01:00', '2026-03-30T12:00+02:00']
    expect(textsOf(...span, { core, ...BERLIN, format: 'clock' })).toEqual(['47:00:00', '47:00:00'])
    const inHours = { core, ...BERLIN, format: 'words', largestUnit: 'hours' }
    expect(textsOf(...span, inHours)).toEqual(['47 hours', '47 hours'])
  })

  it('counts as Temporal does', () => {
    // Temporal rounds twice where a day has 23.5 or 24.5 hours.
    const zones = anyZone.filter((zone) => zone !== 'Australia/Lord_Howe')
    const units = fc.constantFrom('days', 'hours', 'minutes', 'seconds')
    fc.assert(
      fc.property(
        anySpan,
        zones,
        units,
        anyRoundingMode,
        ([start, end], timeZone, smallestUnit, roundingMode) => {
          const { days, hours, minutes, seconds } = until(start, end, timeZone, {
            smallestUnit,
            roundingMode,
          })
          const isZero = days + hours + minutes + seconds === 0
          const text = isZero ? `0 ${smallestUnit}` : FULL.humanize({ days, hours, minutes, seconds })
          const options = { core, timeZone, format: 'words', smallestUnit, roundingMode }
          expect(textsOf(start, end, options)).toEqual([text, text])
        },
      ),
    )
  })

  it('writes what the full plugins write for the two moments', () => {
    const anyStyle = fc.oneof(
      fc.record({ format: fc.constant('words'), maxUnits: fc.integer({ min: 1, max: 4 }) }),
      fc.record({
        format: fc.constant('clock'),
        smallestUnit: fc.constantFrom('hours', 'minutes', 'seconds', 'milliseconds'),
        pad: fc.boolean(),
      }),
    )
    fc.assert(
      fc.property(
        anySpan,
        anyZone,
        anyStyle,
        anyRoundingMode,
        ([start, end], timeZone, style, roundingMode) => {
          const { format, ...options } = {
            smallestUnit: 'seconds',
            ...style,
            largestUnit: 'days',
            timeZone,
            roundingMode,
          }
          const text = (format === 'words' ? FULL.humanize : FULL.clock)({ start, end }, options)
          expect(textsOf(start, end, { core, format, ...options })).toEqual([text, text])
        },
      ),
    )
  })
})

it('counts days on the calendar in templates, in listed units and in the zone that a moment carries', () => {
  const [start, now] = ['2026-03-22T12:00+01:00', '2026-03-30T12:00+02:00']
  const text = (options) => elapsedStore(start, { core: FULL, ...BERLIN, now, ...options }).get()
  expect(text({ format: 'd[d] h[h]' })).toBe('8d 0h')
  expect(text({ units: ['weeks', 'days'] })).toBe('1 week and 1 day')
  const zoned = Temporal.ZonedDateTime.from(`${start}[Europe/Berlin]`)
  expect(elapsedStore(zoned, { core: createCore().extend(humanize), now }).get()).toBe('8 days')
  expect(elapsedStore(new TZDate(start, 'Europe/Berlin'), { core: createCore(), now }).get()).toBe('8 days')
})

it('keeps the length that unitLengths gives to a day', () => {
  const options = { core: FULL, now: 16 * HOUR, unitLengths: { hoursPerDay: 8 } }
  expect(elapsedStore(0, options).get()).toBe('2 days')
})

it.each([
  [{}, '24 hours and 30 minutes'],
  [{ maxUnits: 1, roundingMode: 'ceil' }, '25 hours'],
])(
  'counts into the hour that is repeated in autumn as the full plugin does, with %j',
  (options, expected) => {
    const settings = { ...BERLIN, now: '2026-10-25T01:15Z', ...options }
    const texts = [createCore(), FULL].map((core) =>
      elapsedStore('2026-10-24T00:45Z', { core, ...settings }).get(),
    )
    expect(texts).toEqual([expected, expected])
  },
)
