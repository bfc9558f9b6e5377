import { format } from 'date-fns'
import fc from 'fast-check'
import moment from 'moment'
import { afterEach, expect, it, vi } from 'vitest'
import { anyInstant, anyZone, errorOf, strictCore, tableOf, withIntl } from '../../../tests/support'
import { date } from '.'

const core = strictCore([date])
const MOMENT = '2025-06-01T14:30:45.123456Z'

afterEach(() => vi.unstubAllEnvs())

const patternsOf = (tokens) =>
  fc
    .array(fc.tuple(fc.constantFrom(...tokens.split(' ')), fc.constantFrom(' ', '-', ', ', '年')), {
      minLength: 1,
      maxLength: 6,
    })
    .map((pairs) => pairs.flat().join(''))

it('agrees with date-fns over random dates, zones and patterns', () => {
  const tokens =
    "y yy yyy yyyy yyyyy Q QQ QQQ QQQQ Qo M MM MMM MMMM MMMMM Mo L LL LLL LLLL LLLLL d dd do E EEE EEEE EEEEE EEEEEE a aa aaa H HH h hh k kk K KK m mm s ss S SS SSS SSSS X XX XXX x xx xxx O OOOO 'at' 'o''clock' ''"
  fc.assert(
    fc.property(anyInstant, anyZone, patternsOf(tokens), (epochMs, timeZone, pattern) => {
      vi.stubEnv('TZ', timeZone)
      const expected = format(epochMs, pattern)
      expect(core.formatDate(epochMs, pattern, { timeZone })).toBe(expected)
      expect(strictCore([date], { timeZone: undefined }).formatDate(epochMs, pattern)).toBe(expected)
    }),
  )
})

it('agrees with Moment in its dialect', () => {
  fc.assert(
    fc.property(
      anyInstant,
      patternsOf('YYYY YY Q M MM MMM MMMM D DD Do d dd ddd dddd a A H hh k mm ss SSS Z ZZ [at]'),
      (epochMs, pattern) => {
        expect(core.formatDate(epochMs, pattern, { dialect: 'moment', timeZone: '-03:30' })).toBe(
          moment(epochMs).utcOffset(-210).format(pattern),
        )
      },
    ),
  )
})

it.each([
  ['ss.SSSSSS', {}, '45.123456'],
  ['z, zzzz', { timeZone: 'America/New_York' }, 'EDT, Eastern Daylight Time'],
  ['z zzzz Z ZZZZ', { timeZone: '+05:30' }, 'GMT+5:30 GMT+05:30 +0530 GMT+05:30'],
  ['do MMMM', { locale: 'de' }, '1 Juni'],
  ['yyyy', { locale: 'ar-EG' }, '٢٠٢٥'],
  ['mmm mm #', { tokens: { mmm: 'MMM', '#': ({ day, offset }) => day + offset } }, 'Jun 30 1'],
  ['d', { tokens: { d: () => '<$&>' } }, '<$&>'],
  [{ timeStyle: 'short', timeZone: 'Asia/Tokyo' }, {}, '11:30 PM'],
  [{ hour: 'numeric', timeZoneName: 'short' }, { timeZone: 'America/Chicago' }, '9 AM CDT'],
  [{ year: 'numeric' }, { locale: 'th' }, 'พ.ศ. 2568'],
])('%j with %j is %j', (pattern, options, expected) => {
  expect(core.formatDate(MOMENT, pattern, options)).toBe(expected)
})

it('writes every year that a Date can hold', () => {
  expect(
    [-8.64e15, -62_198_755_200_000, 8.64e15].map((epochMs) => core.formatDate(epochMs, 'yyyy-MM-dd')),
  ).toEqual(['-271821-04-20', '-0001-01-01', '275760-09-13'])
})

it.each(['yyyy-MM-ddTHH', 'Today', 'DDD', "h 'o", '[open', undefined, null, { month: 'huge' }])(
  'refuses the pattern %j',
  (pattern) => {
    expect(errorOf(() => core.formatDate(MOMENT, pattern)).code).toBe('invalid-option')
  },
)

it('says how to escape, and refuses what Moment means otherwise', () => {
  expect(errorOf(() => core.formatDate(MOMENT, 'HH o')).message).toContain('[brackets]')
  expect(errorOf(() => core.formatDate(MOMENT, 'LL', { dialect: 'moment' })).code).toBe('invalid-option')
})

it('gives nothing for a bad moment', () => {
  const lenient = core.with({ onError: () => {} })
  expect([lenient.formatDate('03/04/2025', 'yyyy'), lenient.formatDate(null, {})]).toEqual(['', ''])
})

it('works without Intl, but for named zones', async () => {
  await withIntl(undefined, () => {
    const georgian = strictCore([date]).addLocale(tableOf('ka'))
    expect(georgian.formatDate(MOMENT, 'd MMMM HH:mm z', { locale: 'ka', timeZone: '+04:00' })).toBe(
      '1 ივნისი 18:30 GMT+4',
    )
    expect(errorOf(() => core.formatDate(MOMENT, 'HH', { timeZone: 'Asia/Tbilisi' })).message).toContain(
      'Intl',
    )
  })
})
