import { describe, expect, it } from 'vitest'
import { errorOf, strictCore } from '../../../tests/support'
import { date } from '.'

const core = strictCore([date])

describe('convertDate', () => {
  const quarter = { Q: (parts) => `Q${Math.ceil(parts.month / 3)}` }

  it.each([
    ['250425', 'yyMMdd', 'Q yyyy', { yearConverter: (yy) => 2000 + yy, customTokens: quarter }, 'Q2 2025'],
    ['2025-03-09 02:30', 'yyyy-MM-dd HH:mm', 'EEE h:mm a', { timeZone: 'America/New_York' }, 'Sun 2:30 AM'],
    ['10:00 +0530', 'HH:mm xx', 'HH:mmXXX', {}, '10:00+05:30'],
    ['2025', 'yyyy', 'yyyy-x', { customTokens: { x: 'dd' }, defaultTokens: { x: '01' } }, '2025-01'],
    ['2026-W53-5', "RRRR-'W'II-i", 'PP, DDD', {}, 'Jan 1, 2027, 001'],
    ['2026-W53', "RRRR-'W'II", 'II/RRRR', {}, '53/2026'],
    ['3 PM', 'h a', 'HH', {}, '15'],
    ['Q3 pm', 'QQQ a', 'Q a', {}, '3 PM'],
    ['86400', 't', 'yyyy-MM-dd HH:mmXXX', {}, '1970-01-02 00:00Z'],
    ['1970-01-01 02:00 +01:00', 'yyyy-MM-dd HH:mm XXX', 't', {}, '3600'],
    ['29 Feb', 'd MMM', 'MM-dd', {}, '02-29'],
    ['2025', 'yyyy', 'Q yy', { customTokens: quarter, defaultTokens: { Q: '??' } }, '?? 25'],
    ['04/2025', 'MM/yyyy', 'MM #', { defaultTokens: { MM: '00', '#': 'n/a' } }, '04 n/a'],
    ['31/04/2025', 'dd/MM/yyyy', 'yyyy', { errorPolicy: 'silent' }, '31/04/2025'],
  ])('%j from %j to %j', (text, from, to, options, expected) => {
    expect(core.convertDate(text, from, to, options)).toBe(expected)
  })

  it.each([
    ['yyyy', 'MM/yyyy', {}],
    ['yyyy', 'Q', { customTokens: quarter }],
    ['yyMM', 'yyyy', {}],
    ['yyMM', 'yyyy', { yearConverter: String }],
    ['yyyy', 'yyyy', { overrideTokens: { yyyy: 1 } }],
  ])("from %j to %j with %j is the programmer's mistake, even when silent", (from, to, options) => {
    expect(
      errorOf(() => core.convertDate('2504', from, to, { ...options, errorPolicy: 'silent' })).code,
    ).toBe('invalid-option')
  })
})
