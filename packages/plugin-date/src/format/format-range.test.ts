import fc from 'fast-check'
import { expect, it } from 'vitest'
import { anyInstant, errorOf, strictCore, withIntl } from '../../../../tests/support'
import { date } from '..'

const core = strictCore([date])
const MEDIUM = { dateStyle: 'medium' }

it.each(['en', 'de', 'ja', 'th'])('in %s is what raw Intl prints', (locale) => {
  const timeZone = 'Asia/Kathmandu'
  for (const format of [MEDIUM, { dateStyle: 'long', timeStyle: 'long' }]) {
    const raw = new Intl.DateTimeFormat(locale, { ...format, timeZone })
    fc.assert(
      fc.property(anyInstant, fc.integer({ min: 0, max: 1e10 }), (start, length) => {
        expect(core.formatDateRange(start, start + length, format, { locale, timeZone })).toBe(
          raw.formatRange(start, start + length).replace(/[\u2009\u202f]/g, ' '),
        )
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 10 },
    )
  }
})

it('takes any two moments, in any zone', () => {
  const end = new Date('2026-06-05T20:00Z')
  expect(core.formatDateRange('2026-06-01', end, MEDIUM, { timeZone: 'America/Chicago' })).toBe(
    'Jun 1 – 5, 2026',
  )
  expect(core.formatDateRange('2026-06-01', end, MEDIUM, { timeZone: '+05:30' })).toBe('Jun 1 – 6, 2026')
  expect(core.formatDateRange('2026-06-05', end)).toBe('6/5/2026')
})

it.each([
  ['2026-06-01', MEDIUM, 'Jun 5, 2026 – Jun 1, 2026'],
  ['2026-06-05T14:00', MEDIUM, 'Jun 5, 2026'],
  ['2026-06-05T14:00', { timeStyle: 'short' }, '3:00 PM – 2:00 PM'],
  ['2026-06-01T14:00', { timeStyle: 'short' }, '6/5/2026, 3:00 PM – 6/1/2026, 2:00 PM'],
])('back to %s, keeps the order and writes both ends whole', (end, format, expected) => {
  expect(core.formatDateRange('2026-06-05T15:00', end, format)).toBe(expected)
})

it('gives nothing for a bad moment, and throws for a bad format', () => {
  expect(core.with({ onError: () => {} }).formatDateRange(0, 'soon', MEDIUM)).toBe('')
  for (const format of ['PP', null, { dateStyle: 'huge' }])
    expect(errorOf(() => core.formatDateRange(0, 1, format)).code).toBe('invalid-option')
})

it('writes both ends whole on an engine without formatRange', async () => {
  class DateTimeFormat extends Intl.DateTimeFormat {
    formatRange = undefined
  }
  await withIntl({ DateTimeFormat }, () => {
    const range = (end) => core.formatDateRange('2026-06-01', end, { month: 'long', day: 'numeric' })
    expect(['2026-06-05', '2026-06-01'].map(range)).toEqual(['June 1 – June 5', 'June 1'])
  })
})
