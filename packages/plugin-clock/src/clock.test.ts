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
    [83_050, "m'ss'SS", "1'23'05"],
    [83_450, "m'ss''SS", "1'23''45"],
    [83_450, `m'ss"SS`, `1'23"45`],
    [330_000, "'mm:ss'", "'05:30'"],
    [-200, 'm:ss', '0:00'],
    [90_000, 'm分s秒 $&', '1分30秒 $&'],
  ])('%j by %j is %j', (duration, template, expected) => {
    expect(core.formatDuration(duration, template)).toBe(expected)
  })

  it.each([
    ['HH:MM:SS', '01:02:03'],
    ['H:M:S', '1:2:3'],
    ['hh:MM:ss', '01:02:03'],
    ['HH:mm:SS', '01:02:03'],
    ['HH : MM : SS', '01 : 02 : 03'],
    ['HH:MM', '01:02'],
    ['MM:SS', '62:03'],
    ['MM:ss', '62:03'],
    ['D[d] HH:MM:SS', '0d 01:02:03'],
    ['YY:MM:DD:HH:MM:SS', '00:00:00:01:02:03'],
    ['HH:MM:SS.mmm', '01:02:03.456'],
    ['HH:MM:SS,mmm', '01:02:03,456'],
    ['HH:MM:SS.MMM', '01:02:03.456'],
    ['HH:MM:SS.SSS', '01:02:03.456'],
    ['HH:MM:SS.sss', '01:02:03.456'],
    ['hh:mm:ss.sss', '01:02:03.456'],
    ['MM:SS.mm', '62:03.46'],
    ['SS.mmm', '3723.456'],
    ['HH:MM:SS:SSS', '01:02:03:456'],
    ['HH:MM:SS:mmm', '01:02:03:456'],
    ['[h]:mm:ss', '1:02:03'],
    ['[HH]:MM', '01:02'],
    ['[mm]:ss', '62:03'],
    ['[Total: ][h]:mm', 'Total: 1:02'],
    ['[h]:mm:ss.00', '1:02:03.46'],
    ['[mm]:ss.0', '62:03.5'],
  ])('reads %j as people mean it', (template, expected) => {
    expect(core.formatDuration(3_723_456, template)).toBe(expected)
  })

  it.each([
    ['YY:MM:DD', '00:00:00'],
    ['MM:hh:mm', '00:01:02'],
    ['mm:ss:SSS', '62:03:456'],
    ['mm:SSS [or] ss', '62:456 or 03'],
    ['ss.mm.hh', '03.02.01'],
    ['h[h]:mm[m]', '1h:02m'],
    ['[h]:h [m]:m', 'h:1 m:2'],
    ['[h]: h', 'h: 1'],
    ['mm:ss.00', '62:03.00'],
  ])('takes each token of %j by its letter', (template, expected) => {
    expect(core.formatDuration(3_723_456, template)).toBe(expected)
  })

  it.each(['mm:ss.ms', 'HH:MM:SS:MS'])('names the token for milliseconds in %j', (template) => {
    expect(errorOf(() => core.formatDuration(1, template)).message).toContain('SSS')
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

it.each([
  ['HH.MM.SS', '26.03.05'],
  ['HHMMSS', '260305'],
  ['HH[h] MM[m] SS[s]', '26h 03m 05s'],
  ['MM[m] SS[s]', '1563m 05s'],
  ['HH.MM.SS.mmm', '26.03.04.567'],
  ['hh:mm:SSS', '26:03:4567'],
  ['M[mo] d[d] h[h]', '0mo 1d 2h'],
])('reads the template %s as people mean it', (template, expected) => {
  expect(core.formatDuration(93_784_567, template)).toBe(expected)
})
