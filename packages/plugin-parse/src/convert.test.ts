import fc from 'fast-check'
import ms from 'ms'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, it } from 'vitest'
import { anyMilliseconds, errorOf, strictCore } from '../../../tests/support'
import { parse } from '.'

const core = strictCore([parse])
const DAY = 86_400_000

describe('totals', () => {
  it.each([
    ['0.07h', {}, 252_000],
    ['1500us', {}, 1.5],
    ['12 months', {}, 365 * DAY],
    ['1w', { unitLengths: { hoursPerDay: 8, daysPerWeek: 5 } }, 40 * 3_600_000],
    [{ months: 1 }, { unitLengths: 'average' }, 2_629_800_000],
    [{ start: '2024-02-01', end: '2024-03-01' }, {}, 29 * DAY],
    [1500n, {}, 1500],
    [-0, {}, 0],
  ])('%s with %j', (duration, options, expected) => {
    expect(core.toMilliseconds(duration, options)).toBe(expected)
    expect(core.toSeconds(duration, options)).toBe(expected / 1000)
  })

  it('throw for a bad value, whatever onError says', () => {
    expect(errorOf(() => core.with({ onError: () => {} }).toMilliseconds(null)).code).toBe('invalid-duration')
  })
})

describe('toISODuration', () => {
  it.each([
    ['90 min', 'PT90M'],
    ['1.5 years', 'P1Y6M'],
    ['-1 day, 23:59:59', '-PT1S'],
    [{ seconds: 1, milliseconds: 1500, nanoseconds: 1 }, 'PT2.500000001S'],
    [0.5, 'PT0.0005S'],
    [{ start: '2024-01-01', end: '2025-02-03' }, 'P1Y1M2D'],
  ])('%j is %s', (duration, expected) => {
    expect(core.toISODuration(duration)).toBe(expected)
  })

  it('writes what Temporal writes, and reads it back', () => {
    fc.assert(
      fc.property(anyMilliseconds, (milliseconds) => {
        const expected = String(Temporal.Duration.from({ milliseconds }).round({ largestUnit: 'day' }))
        expect(core.toISODuration(milliseconds)).toBe(expected)
        expect(core.toMilliseconds(expected)).toBe(milliseconds)
      }),
    )
  })
})

describe('ms', () => {
  it('writes what the ms package writes', () => {
    const halves = fc.constantFrom(-1500, 1500, 59_999, -90_000, 0.5, 999.9)
    fc.assert(
      fc.property(fc.oneof(anyMilliseconds, halves), fc.boolean(), (value, long) => {
        expect(core.ms(value, { long })).toBe(ms(value, { long }))
      }),
    )
  })

  it('reads what the ms package reads, without its float noise, and throws where it gives undefined', () => {
    const number = fc.constantFrom('1', '-3', '1.1', '.5', '-.25', '100', '1.', '+1', '1,5', '')
    const unit = fc.constantFrom(
      '',
      'ms',
      'msecs',
      's',
      'SEC',
      'm',
      'M',
      'mins',
      'h',
      'Hours',
      'd',
      'w',
      'y',
      'yrs',
      'us',
      'x',
      'h 30m',
    )
    fc.assert(
      fc.property(number, fc.constantFrom('', ' ', '   '), unit, (...pieces) => {
        const text = pieces.join('')
        const expected = text ? ms(text) : undefined
        if (expected === undefined) expect(errorOf(() => core.ms(text)).name).toBe('TimewordsError')
        else expect(core.ms(text)).toBe(Number(expected.toPrecision(15)))
      }),
    )
  })

  it.each([NaN, Infinity, null, undefined, {}])('throws for %s', (value) => {
    expect(errorOf(() => core.ms(value)).code).toBe('invalid-duration')
  })
})

it('isTimeWithUnit takes one number and one unit', () => {
  const values = ['2mo', '1 Hour', '.5s', '1h30m', '1 h ', '', '5 constructor', null]
  expect(values.map(core.isTimeWithUnit)).toEqual([true, true, true, false, false, false, false, false])
})
