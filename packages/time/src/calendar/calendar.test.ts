import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { anyInstant, anyZone, errorOf } from '../../../../tests/support'
import { dateOf, dayOf, weekdayOf } from './gregorian'
import { instantAt, zoneOf } from './zone'

const zoned = (epochMs, zone) => Temporal.Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO(zone)

afterEach(() => vi.unstubAllEnvs())

describe('the Gregorian calendar', () => {
  const agrees = (day) => {
    const date = new Date(day * 86_400_000)
    const { year, month, day: dayOfMonth } = dateOf(day)
    const isSame =
      year === date.getUTCFullYear() && month === date.getUTCMonth() + 1 && dayOfMonth === date.getUTCDate()
    return isSame && dayOf(year, month, dayOfMonth) === day && weekdayOf(day) === date.getUTCDay()
  }

  it('agrees with Date on every day of a 400-year cycle', () => {
    expect(Array.from({ length: 146_097 }, (_, day) => day - 70_000).filter((day) => !agrees(day))).toEqual(
      [],
    )
  })

  it('agrees with Date over its whole range', () => {
    fc.assert(fc.property(fc.integer({ min: -1e8, max: 1e8 }), agrees))
  })
})

describe('zones', () => {
  it("give Temporal's offsets", () => {
    const longAgo = fc.integer({ min: Date.UTC(1850, 0), max: 0 })
    fc.assert(
      fc.property(fc.oneof(anyInstant, longAgo), anyZone, (epochMs, name) => {
        expect(zoneOf(name)(epochMs)).toBe(zoned(epochMs, name).offsetNanoseconds / 1e6)
      }),
    )
  })

  it('settle skipped and repeated wall times as Temporal does', () => {
    fc.assert(
      fc.property(anyInstant, anyZone, (wall, name) => {
        const expected = zoned(wall, 'UTC').toPlainDateTime().toZonedDateTime(name)
        expect(instantAt(wall, zoneOf(name))).toBe(expected.epochMilliseconds)
      }),
    )
  })

  it("follow the host's zone, also when it changes", () => {
    vi.stubEnv('TZ', 'Asia/Kathmandu')
    expect(zoneOf(undefined)(Date.UTC(2025, 0))).toBe(345 * 60_000)
    vi.stubEnv('TZ', 'Africa/Monrovia')
    expect(zoneOf(undefined)(Date.UTC(1971, 0))).toBe(-(44 * 60 + 30) * 1000)
  })

  it.each([
    ['+05:30', 330],
    ['-0800', -480],
    ['UTC+06:00', 360],
    ['utc', 0],
  ])('read the offset %s', (name, minutes) => {
    expect(zoneOf(name)(0)).toBe(minutes * 60_000)
  })

  it.each(['Mars/Base', '', '+25:00', 5, null])('refuse %j', (name) => {
    expect(errorOf(() => zoneOf(name)).code).toBe('invalid-option')
  })
})
