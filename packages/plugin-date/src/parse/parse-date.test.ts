import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyInstant, anyZone, errorOf, MODERN_LOCALES, strictCore, tableOf } from '../../../../tests/support'
import { date } from '..'

const core = strictCore([date], { now: '2026-06-15T12:00Z' })

describe('parseDate', () => {
  it.each([
    ['1/5/2025', 'dd/MM/yyyy', {}, '2025-05-01T00:00Z'],
    ['  sunday ,1ST  june 2025 ', 'EEEE, do MMMM yyyy', {}, '2025-06-01T00:00Z'],
    ['3 fevr 2025', 'd MMM yyyy', { locale: 'fr' }, '2025-02-03T00:00Z'],
    ['3 janv. 2025', 'd MMM. yyyy', { locale: 'fr' }, '2025-01-03T00:00Z'],
    ['12:05 a.m.', 'h:mm a', { locale: 'es' }, '2026-06-15T00:05Z'],
    ['12:05pm', 'h:mm a', {}, '2026-06-15T12:05Z'],
    ['Wed 14:00', 'EEE HH:mm', {}, '2026-06-17T14:00Z'],
    ['1 Sep 2025', 'd MMM yyyy', { locale: 'en-GB' }, '2025-09-01T00:00Z'],
    ['1 Sept 2025', 'd MMM yyyy', {}, '2025-09-01T00:00Z'],
    ['-0001-01-01', 'yyyy-MM-dd', {}, '-000001-01-01T00:00Z'],
    ['2025-06-01T14:30', 'YYYY-MM-DDTHH:mm', { dialect: 'moment' }, '2025-06-01T14:30Z'],
    ['930', 'Hmm', {}, '2026-06-15T09:30Z'],
    ['Q3 2025', 'QQQ yyyy', {}, '2025-07-01T00:00Z'],
    ['01/69', 'MM/yy', {}, '1969-01-01T00:00Z'],
    ['01/69', 'MM/yy', { yearConverter: (yy) => 2000 + yy }, '2069-01-01T00:00Z'],
    ['2025-06-01t14:30+05:30', "yyyy-MM-dd'T'HH:mmXXX", { timeZone: 'Asia/Tokyo' }, '2025-06-01T09:00Z'],
    ['٢٠٢٥/０６', 'yyyy/MM', {}, '2025-06-01T00:00Z'],
    ['jun 2025', 'mmm yyyy', { tokens: { mmm: 'MMM' } }, '2025-06-01T00:00Z'],
    ['Oct. 5, 2026', 'MMM d, yyyy', {}, '2026-10-05T00:00Z'],
    ['Thurs., Sept. 3 2026', 'EEE, MMM d yyyy', {}, '2026-09-03T00:00Z'],
    ['Oct...5', 'MMM...d', {}, '2026-10-05T00:00Z'],
    ['5 sep 2026', 'd MMM yyyy', { locale: 'es' }, '2026-09-05T00:00Z'],
    ['5 cerven 2026', 'd MMMM yyyy', { locale: 'cs' }, '2026-06-05T00:00Z'],
    ['3:05 p.m.', 'h:mm a', {}, '2026-06-15T15:05Z'],
    ['12 noon', 'h a', {}, '2026-06-15T12:00Z'],
    ['5 in the evening', 'h B', {}, '2026-06-15T17:00Z'],
    ['晚上8:30', 'ah:mm', { locale: 'zh-TW' }, '2026-06-15T20:30Z'],
    ['中午11:30', 'ah:mm', { locale: 'zh' }, '2026-06-15T11:30Z'],
    ['下午11:30', 'p', { locale: 'zh-TW' }, '2026-06-15T23:30Z'],
    ['오후 10:00', 'a h:mm', { locale: 'ko' }, '2026-06-15T22:00Z'],
    ['13/01/2026', ['MM/dd/yyyy', 'dd/MM/yyyy'], {}, '2026-01-13T00:00Z'],
    ['12/01/2026', ['MM/dd/yyyy', 'dd/MM/yyyy'], {}, '2026-12-01T00:00Z'],
    ['6/1/26', 'P', {}, '2026-06-01T00:00Z'],
    ['1-6-2026', 'P', { locale: 'de' }, '2026-06-01T00:00Z'],
    ['2026年6月1日', 'P', { locale: 'ja' }, '2026-06-01T00:00Z'],
    ['2026年2月1日日曜日', 'PPPP', { locale: 'ja' }, '2026-02-01T00:00Z'],
    ['2026年6月1号', 'PPP', { locale: 'zh' }, '2026-06-01T00:00Z'],
    ['2026년 6월 1일', 'P', { locale: 'ko' }, '2026-06-01T00:00Z'],
    ['2026.6.1', 'P', { locale: 'ko' }, '2026-06-01T00:00Z'],
    ['1.6.2026 14.30', 'Pp', { locale: 'bg' }, '2026-06-01T14:30Z'],
    ['June 1 2026 2:30pm', 'LLL', { dialect: 'moment' }, '2026-06-01T14:30Z'],
    ['June 1st, 2026', 'PPP', { dialect: 'date-fns' }, '2026-06-01T00:00Z'],
    ['Sept. 22nd 2026', 'PP', {}, '2026-09-22T00:00Z'],
    ['2026-W53', "RRRR-'W'II", {}, '2026-12-28T00:00Z'],
    ['2026-W01', 'YYYY-[W]WW', { dialect: 'moment' }, '2025-12-29T00:00Z'],
    ['1', 'w', {}, '2025-12-28T00:00Z'],
    ['2024-366', 'yyyy-DDD', {}, '2024-12-31T00:00Z'],
    ['1410715640.579', 'X', { dialect: 'moment' }, '2014-09-14T17:27:20.579Z'],
    ['-1500', 'T', { timeZone: 'Asia/Tokyo' }, '1969-12-31T23:59:58.500Z'],
    ['15 March 44 B.C.', 'd MMMM y G', {}, '-000043-03-15T00:00Z'],
  ])('reads %j by %j', (text, pattern, options, expected) => {
    expect(core.parseDate(text, pattern, options)).toEqual(new Date(expected))
  })

  it.each([
    ['29/02/2025', 'dd/MM/yyyy', 'invalid-date', 0],
    ['29/02', 'dd/MM', 'invalid-date', 0],
    ['01/13/2025', 'dd/MM/yyyy', 'invalid-date', 3],
    ['00/01/2025', 'dd/MM/yyyy', 'invalid-date', 0],
    ['Monday 2025-06-01', 'EEEE yyyy-MM-dd', 'invalid-date', 0],
    ['13:00 PM', 'hh:mm a', 'invalid-date', 0],
    ['14:00 AM', 'HH:mm a', 'invalid-date', 6],
    ['24:00', 'HH:mm', 'invalid-date', 0],
    ['June 07', 'MMMM MM', 'invalid-date', 5],
    ['01/01/25', 'dd/MM/yyyy', 'syntax', 6],
    ['01/01/20255', 'dd/MM/yyyy', 'syntax', 10],
    ['Jun-2025', 'MMM yyyy', 'syntax', 3],
    ['June 2025', 'MMMM d yy', 'syntax', 7],
    ['2025 99', 'yyyy yy', 'invalid-date', 5],
    ['14:3', 'HH:mm', 'syntax', 3],
    ['2th', 'do', 'syntax', 1],
    ['Junk', 'MMM', 'syntax', 3],
    ['', 'yyyy', 'syntax', 0],
    [20_250_601, 'yyyyMMdd', 'syntax', 0],
    ['3:30', 'h:mm', 'ambiguous', 0],
    ['1122025', 'dMyyyy', 'ambiguous', 0],
    ['J', 'MMMMM', 'ambiguous', 0],
    ['999999', 'y', 'out-of-range', 0],
    ['1'.repeat(1001), 'y', 'too-long', 1000],
    ['2025-W53', "RRRR-'W'II", 'invalid-date', 6],
    ['2025-366', 'yyyy-DDD', 'invalid-date', 5],
    ['2025-06-01 24', 'yyyy-MM-dd II', 'invalid-date', 11],
    ['0 1971', 't yyyy', 'invalid-date', 2],
    ['8', 'i', 'invalid-date', 0],
    ['3 in the evening', 'H B', 'invalid-date', 2],
    ['12 at night', 'h B', 'invalid-date', 3],
    ['Jun 1, 202', 'PP', 'syntax', 7],
    ['31.4.2026', ['yyyy-MM-dd', 'd.M.yyyy', 'd.M.yy'], 'invalid-date', 0],
    ['1.4.x', ['yyyy-MM-dd', 'd.M.yyyy'], 'syntax', 4],
    ['9'.repeat(16), 'T', 'out-of-range', 0],
    ['2026', [], 'invalid-option', undefined],
    ['2026', ['yyyy', 'z'], 'invalid-option', undefined],
    ['EDT', 'z', 'invalid-option', undefined],
  ])('refuses case %#, by %2$s', (text, pattern, code, index) => {
    const error = errorOf(() => core.parseDate(text, pattern))
    expect([error.code, error.index]).toEqual([code, index])
  })

  it.each([
    ['fr', '1er juin 2026', 'PPP', '2026-06-01'],
    ['pt', '1º de junho de 2026', 'PPP', '2026-06-01'],
    ['es', '1 oct 2026', 'PP', '2026-10-01'],
    ['es', '1 oct 2026', 'do MMM yyyy', '2026-10-01'],
    ['fa', '۲ مه ۲۰۲۶', 'PPP', '2026-05-02'],
    ['nl', '2dec2026', 'PP', '2026-12-02'],
    ['nl', '2 dec 2026', 'do MMM yyyy', '2026-12-02'],
    ['nl', '2dedec2026', 'doMMMyyyy', '2026-12-02'],
  ])("tells an ordinal's suffix from a month's name in %s: %j by %j", (locale, text, pattern, day) => {
    const withTable = strictCore([date]).addLocale(tableOf(locale))
    expect(withTable.parseDate(text, pattern, { locale })).toEqual(new Date(day))
  })

  it.each(MODERN_LOCALES)('is the inverse of formatDate in %s', (locale) => {
    const patterns = fc.constantFrom(
      'EEEE, do MMMM yyyy h:mm:ss.SSS a XXX',
      'EEE d MMM y HH:mm:ss,SSS xx',
      'yyyyMMddkkmmssSSSO',
      'yyyy LLLL dd KK mm ss SSS a X',
      'PPPPpp SSS XXX',
      'Ppp SSS XXX',
      'PP pp SSS XXX',
      'GGGG y Mo do, h:mm:ss.SSS B XXX',
      'Y wo e HHmmssSSS XXX',
    )
    const sources = fc.constantFrom(
      core.with({ onError: () => {} }),
      strictCore([date]).addLocale(tableOf(locale)),
    )
    fc.assert(
      fc.property(sources, anyInstant, anyZone, patterns, (source, epochMs, timeZone, pattern) => {
        const text = source.formatDate(epochMs, pattern, { locale, timeZone })
        expect(source.parseDate(text, pattern, { locale }).getTime(), text).toBe(epochMs)
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 10 },
    )
  })
})
