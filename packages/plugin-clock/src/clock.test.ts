import fc from 'fast-check'
import { Duration } from 'luxon'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, it } from 'vitest'
import { anyMilliseconds, anyRoundingMode, errorOf, joined, strictCore } from '../../../tests/support'
import { clock } from '.'

const core = strictCore([clock])

describe('clock', () => {
  it.each([
    [239_600, {}, '4:00'],
    [-30_000, {}, '-0:30'],
    [-90_000, { pad: true }, '-01:30'],
    [{ hours: 1.2345 }, {}, '1:14:04'],
    [61_000, { largestUnit: 'hours' }, '0:01:01'],
    [144_000_000, { largestUnit: 'days' }, '1:16:00:00'],
    [61_000, { largestUnit: 'seconds' }, '61'],
    [300_000, { smallestUnit: 'minutes' }, '0:05'],
    [61_050, { smallestUnit: 'milliseconds' }, '1:01.050'],
    [59_999, { fractionDigits: 2 }, '1:00.00'],
    [500, { fractionDigits: 1, locale: 'de' }, '0:00,5'],
    [1, { roundingMode: 'ceil' }, '0:01'],
    [{ days: 2 }, { unitLengths: { hoursPerDay: 8 } }, '16:00:00'],
    [{ start: '2025-03-08T12:00', end: '2025-03-09T12:00' }, { timeZone: 'America/New_York' }, '23:00:00'],
    [61_000, { locale: 'hi-u-nu-deva' }, '१:०१'],
  ])('%j with %j is %j', (duration, options, expected) => {
    expect(core.clock(duration, options)).toBe(expected)
    expect(joined(core.clockToParts(duration, options))).toBe(expected)
  })

  it('rounds as Temporal does', () => {
    fc.assert(
      fc.property(anyMilliseconds, anyRoundingMode, (milliseconds, roundingMode) => {
        const rounded = Temporal.Duration.from({ milliseconds }).round({
          largestUnit: 'hour',
          smallestUnit: 'second',
          roundingMode,
        })
        const { hours, minutes, seconds } = rounded.abs()
        const pad = (count) => String(count).padStart(2, '0')
        const face = hours ? `${hours}:${pad(minutes)}:${pad(seconds)}` : `${minutes}:${pad(seconds)}`
        expect(core.clock(milliseconds, { roundingMode })).toBe((rounded.sign < 0 ? '-' : '') + face)
      }),
    )
  })

  it('names the unit of each part', () => {
    expect(
      core.clockToParts(-1500, { fractionDigits: 1 }).map(({ type, unit }) => `${type} ${unit}`),
    ).toEqual([
      'minusSign minute',
      'integer minute',
      'literal undefined',
      'integer second',
      'decimal second',
      'fraction second',
    ])
  })

  it('shows zero for a bad value, and throws for a bad option', () => {
    const lenient = core.with({ onError: () => {} })
    expect([lenient.clock(null), lenient.formatDuration(NaN, 'mm:ss')]).toEqual(['0:00', '00:00'])
    for (const options of [
      { largestUnit: 'years' },
      { largestUnit: 'seconds', smallestUnit: 'minutes' },
      { pad: 2 },
    ]) {
      expect(errorOf(() => lenient.clock(1, options)).code).toBe('invalid-option')
    }
  })
})

describe('formatDuration', () => {
  it.each([
    [3_599_600, 'm:ss', '60:00'],
    [3_599_600, 'h:mm:ss', '1:00:00'],
    [1050, 's.SS', '1.05'],
    [1996, 'ss,SS', '02,00'],
    [1050, 's[s] S[ms]', '1s 50ms'],
    [1050, 'S', '1050'],
    [{ days: 17 }, 'w[w] d[d]', '2w 3d'],
    [{ years: 2 }, 'M', '24'],
    [-90_000, `[left: ]m'ss"`, `left: -1'30"`],
    [330_000, "m'ss", "5'30"],
    [330_000, "m'ss''", "5'30''"],
    [330_000, "m' ss''", "5' 30''"],
    [83_450, "m'ss'SSS", "1'23'450"],
    [330_000, "'mm:ss'", "'05:30'"],
    [-200, 'm:ss', '0:00'],
    [90_000, 'm分s秒 $&', '1分30秒 $&'],
  ])('%j by %j is %j', (duration, template, expected) => {
    expect(core.formatDuration(duration, template)).toBe(expected)
  })

  it('agrees with Luxon where Luxon does not round', () => {
    fc.assert(
      fc.property(anyMilliseconds.map(Math.abs), (milliseconds) => {
        expect(core.formatDuration(milliseconds, 'd hh:mm:ss.SSS')).toBe(
          Duration.fromMillis(milliseconds).toFormat('d hh:mm:ss.SSS'),
        )
      }),
    )
  })

  it.each(["h'h' mm'm'", "h'h'mm'm'ss's'", "h 'hours,' m 'minutes'", "'Time left:' h':'mm", "s's' S'ms'"])(
    'takes the quoted text of %j as Luxon does',
    (template) => {
      const duration = Duration.fromObject({ hours: 2, minutes: 30 })
      expect(core.formatDuration(duration, template)).toBe(duration.toFormat(template))
    },
  )

  it.each(['h hours', 'h [hrs', '[none]', '', undefined, 's.SS S'])('refuses the template %j', (template) => {
    expect(errorOf(() => core.formatDuration(1, template)).code).toBe('invalid-option')
  })

  it('refuses an overlong template', () => {
    expect(errorOf(() => core.formatDuration(1, 'h'.repeat(1001))).code).toBe('too-long')
  })
})
