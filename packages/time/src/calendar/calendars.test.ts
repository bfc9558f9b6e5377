import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill/full'
import { describe, expect, it } from 'vitest'
import { DAY_MS } from '../units'
import { findCalendar, PERSIAN } from './calendars'
import { dayOf } from './gregorian'

const dayBetween = (firstYear, lastYear) =>
  fc.noBias(fc.integer({ min: dayOf(firstYear, 1, 1), max: dayOf(lastYear, 12, 31) }))

function intlDates(calendar) {
  const fields = { year: 'numeric', month: 'numeric', day: 'numeric' }
  const format = new Intl.DateTimeFormat('en', { calendar, timeZone: 'UTC', ...fields })
  return (day) => {
    const parts = format.formatToParts(day * DAY_MS).filter(({ type }) => type in fields)
    return Object.fromEntries(parts.map(({ type, value }) => [type, +value]))
  }
}

describe.each(['gregory', 'buddhist', 'persian'])('the %s calendar', (name) => {
  const calendar = findCalendar(name)

  it('gives the dates of Intl', () => {
    const intlDate = intlDates(name)
    fc.assert(
      fc.property(dayBetween(1600, 2123), (day) => {
        expect(calendar.dateOf(day)).toEqual(intlDate(day))
      }),
    )
  })

  it('finds the days of Temporal', () => {
    fc.assert(
      fc.property(dayBetween(1900, 2100), (days) => {
        const { year, month, day } = new Temporal.PlainDate(1970, 1, 1).add({ days }).withCalendar(name)
        expect(calendar.dayOf(year, month, day)).toBe(days)
      }),
      { numRuns: 100 },
    )
  })

  it('finds every day again from its date', () => {
    fc.assert(
      fc.property(dayBetween(-270_000, 270_000), (days) => {
        const { year, month, day } = calendar.dateOf(days)
        expect(calendar.dayOf(year, month, day)).toBe(days)
      }),
    )
  })

  it('runs over from a month out of range', () => {
    expect(calendar.dayOf(1403, 13, 1)).toBe(calendar.dayOf(1404, 1, 1))
    expect(calendar.dayOf(1404, 0, 1)).toBe(calendar.dayOf(1403, 12, 1))
  })
})

it('starts and ends every Persian year as Intl does, up to 2123', () => {
  const intlDate = intlDates('persian')
  for (let year = 1; year <= 1502; year++) {
    const first = PERSIAN.dayOf(year, 1, 1)
    expect(intlDate(first)).toEqual({ year, month: 1, day: 1 })
    expect(PERSIAN.dateOf(first - 1)).toEqual(intlDate(first - 1))
  }
})

it('has no arithmetic for other calendars', () => {
  expect(['hebrew', 'islamic', 'constructor'].map(findCalendar)).toEqual([undefined, undefined, undefined])
})
