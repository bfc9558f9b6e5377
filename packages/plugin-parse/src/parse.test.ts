import { describe, expect, it } from 'vitest'
import { errorOf, strictCore } from '../../../tests/support'
import { parse } from '.'

const core = strictCore([parse])

describe('reads', () => {
  it.each([
    ['1h30m45.5s', { hours: 1, minutes: 30, seconds: 45.5 }],
    ['1.5µs', { microseconds: 1.5 }],
    ['3 days, 4:05:06.000007', { days: 3, hours: 4, minutes: 5, seconds: 6.000007 }],
    ['-1 day, 23:59:59', { days: -1, hours: 23, minutes: 59, seconds: 59 }],
    ['1 year 2 mons -3 days +04:05:06', { years: 1, months: 2, days: -3, hours: 4, minutes: 5, seconds: 6 }],
    ['-1 days -02:03:00', { days: -1, hours: -2, minutes: -3 }],
    ['-1 hour, -30 minutes', { hours: -1, minutes: -30 }],
    ['1 year -2 months 3 days', { years: 1, months: -2, days: 3 }],
    ['-1 year 2 mons -3 days', { years: -1, months: 2, days: -3 }],
    ['1 day -2 hours 30 minutes', { days: 1, hours: -2, minutes: 30 }],
    ['-PT-6H+3M', { hours: 6, minutes: -3 }],
    ['P+1D', { days: 1 }],
    ['1 04:00:00', { days: 1, hours: 4 }],
    ['-1 23:59:59.500000', { days: -1, hours: 23, minutes: 59, seconds: 59.5 }],
    ['-1 2:03:04', { days: -1, hours: -2, minutes: -3, seconds: -4 }],
    ['1.02:03:04', { days: 1, hours: 2, minutes: 3, seconds: 4 }],
    ['1month 2w 3min 4usec', { months: 1, weeks: 2, minutes: 3, microseconds: 4 }],
  ])("other tools' %j", (text, expected) => {
    expect(core.parseDuration(text)).toEqual(expected)
  })

  it.each([
    ['en', 'an hour and a half', { hours: 1.5 }],
    ['en', 'two and a half hours', { hours: 2.5 }],
    ['en', 'a quarter of an hour', { hours: 0.25 }],
    ['en', 'Twenty-five Minutes.', { minutes: 25 }],
    ['en', '1h\u00a0&\t30m', { hours: 1, minutes: 30 }],
    ['en', '1hr.30min.', { hours: 1, minutes: 30 }],
    ['en', '1 day and a half hour', { days: 1, hours: 0.5 }],
    ['en', 'half-an-hour', { hours: 0.5 }],
    ['en', 'half-hour', { hours: 0.5 }],
    ['en', '30-minute', { minutes: 30 }],
    ['en', '1h:30m', { hours: 1, minutes: 30 }],
    ['es', '3 a 2 m.', { years: 3, months: 2 }],
    ['en', '1e3 ms', { milliseconds: 1000 }],
    ['en', '1.5E-3s', { seconds: 0.0015 }],
    ['de', '1,5e+3 s', { seconds: 1500 }],
    ['en', `5'30"`, { minutes: 5, seconds: 30 }],
    ['en', '5′ 30.5″', { minutes: 5, seconds: 30.5 }],
    ['en', "1h05'30''", { hours: 1, minutes: 5, seconds: 30 }],
    ['de-CH', `5'300"`, { minutes: 5, seconds: 300 }],
    ['de-CH', '1’500 s', { seconds: 1500 }],
    ['de', '2m3.456s', { minutes: 2, seconds: 3.456 }],
    ['it', '1h 2m 3.456s', { hours: 1, minutes: 2, seconds: 3.456 }],
    ['de', '1.234.567s', { seconds: 1_234_567 }],
    ['de', '1 Min. 3.456 Sek.', { minutes: 1, seconds: 3456 }],
    ['en', '1H 30M', { hours: 1, minutes: 30 }],
    ['fr', 'une demi-heure', { hours: 0.5 }],
    ['fr', '1h 1/2', { hours: 1.5 }],
    ['es', '2 horas y ½', { hours: 2.5 }],
    ['en', '1y 6min', { years: 1, minutes: 6 }],
    ['en', '2m15', { minutes: 2, seconds: 15 }],
    ['en', '1D 30M', { days: 1, minutes: 30 }],
    ['en', '¾ h', { hours: 0.75 }],
    ['en', '0.1s 0.2s', { seconds: 0.3 }],
    ['en', '1:30 min', { minutes: 1, seconds: 30 }],
    ['en', '1 500 s', { seconds: 1500 }],
    ['en', '0,500 s', { seconds: 0.5 }],
    ['en', '1.234,5s', { seconds: 1234.5 }],
    ['en', '12,34,567 s', { seconds: 1_234_567 }],
    ['en', '-0', {}],
    ['de', '1.500 s', { seconds: 1500 }],
    ['de', 'eine halbe Stunde', { hours: 0.5 }],
    ['de', '3 Monaten', { months: 3 }],
    ['de', '5m', { minutes: 5 }],
    ['fr', '1.500s', { seconds: 1.5 }],
    ['fr', '1 000 jours', { days: 1000 }],
    ['es', '1 hora y media', { hours: 1.5 }],
    ['es', '1a 2m 3d', { years: 1, months: 2, days: 3 }],
    ['es', '2m 30s', { minutes: 2, seconds: 30 }],
    ['es', '2 m.', { months: 2 }],
    ['ru', '1ч 30м', { hours: 1, minutes: 30 }],
    ['tr', '5 DAKİKA', { minutes: 5 }],
    ['ja', '１時間半', { hours: 1.5 }],
    ['sw', 'saa 2 dakika 5', { hours: 2, minutes: 5 }],
    ['he', '\u200e-שעתיים ו-5 דקות', { hours: -2, minutes: -5 }],
  ])("people's %s %j", (locale, text, expected) => {
    expect(core.parseDuration(text, { locale })).toEqual(expected)
  })
})

describe('refuses', () => {
  it.each([
    ['en', 'abc 5 m xyz', 'syntax', 0],
    ['en', '5 m xyz', 'syntax', 4],
    ['en', '2 hours ago', 'syntax', 8],
    ['en', '\ufeff１½ parsecs', 'unknown-unit', 4],
    ['en', '5 dams', 'unknown-unit', 2],
    ['en', '2² h', 'unknown-unit', 1],
    ['en', '1e s', 'unknown-unit', 1],
    ['en', `${'9'.repeat(400)}s`, 'out-of-range', 0],
    ['en', '1e999 s', 'out-of-range', 0],
    ['en', '1y 6m', 'ambiguous', 4],
    ['en', '1y6m3d', 'ambiguous', 3],
    ['ja', '2 years, 6 m', 'ambiguous', 11],
    ['en', '1M 30s', 'ambiguous', 1],
    ['en', '1h 30M', 'ambiguous', 5],
    ['de', '1M 30s', 'ambiguous', 1],
    ['de', '1.234s', 'ambiguous', 0],
    ['id', '1.234ms', 'ambiguous', 0],
    ['de', '5s 1.234m', 'ambiguous', 3],
    ['es', '5 a 10 min', 'ambiguous', 2],
    ['es', '2 a 3 m.', 'ambiguous', 2],
    ['gl', '5 a 10 min 30 s', 'ambiguous', 2],
    ['sv', '5 à 10 min', 'ambiguous', 2],
    ['en', '2 hours a day', 'ambiguous', 8],
    ['en', 'one day two days', 'ambiguous', 8],
    ['en', 'an hour-two hours', 'ambiguous', 7],
    ['en', '1 day -2 days', 'syntax', 6],
    ['en', '1 day -2 hours and 30 minutes', 'syntax', 6],
    ['en', '1 24:00:00', 'missing-unit', 0],
    ['ga', '4 nóim 20', 'missing-unit', 7],
    ['en', '1-2 hours', 'missing-unit', 0],
    ['en', '1h-2h', 'syntax', 2],
    ['en', '1h -30m', 'syntax', 3],
    ['en', '1h 0.5', 'missing-unit', 3],
    ['en', '1h 75', 'missing-unit', 3],
    ['en', '1d12', 'missing-unit', 2],
    ['en', '1h and', 'syntax', 6],
    ['en', '1,2,3 s', 'syntax', 0],
    ['en', '1/0 h', 'syntax', 0],
    ['en', '1h.5m', 'ambiguous', 2],
    ['en', '5M', 'ambiguous', 1],
    ['en', '1:30 days', 'syntax', 0],
    ['en', '1:00:60', 'out-of-range', 0],
    ['en', '5000000000 years', 'out-of-range', 0],
    ['en', ' '.repeat(1001), 'too-long', 1000],
    ['en', null, 'syntax', 0],
    ['en', '1:30:00 and a half', 'missing-unit', 8],
    ['es', '5 a 10 minutos', 'ambiguous', 2],
    ['fr', '2 à 3 j', 'ambiguous', 2],
    ['es', '5m', 'ambiguous', 1],
    ['es', '30m 1h', 'ambiguous', 2],
    ['es', '1 y 2 horas', 'missing-unit', 0],
    ['ru', '5м', 'ambiguous', 1],
    ['tr', '5s', 'ambiguous', 1],
  ])('%s case %#, %j', (locale, text, code, index) => {
    expect(core.tryParseDuration(text, { locale })).toMatchObject({ ok: false, error: { code, index } })
  })

  it('a bad option by throwing, even in tryParseDuration', () => {
    for (const options of [{ clock: 'mm:ss' }, { defaultUnit: 'eons' }]) {
      expect(errorOf(() => core.tryParseDuration('1h', options)).code).toBe('invalid-option')
    }
  })
})
