import { createRequire } from 'node:module'
import { format, parse } from 'date-fns'
import { de, enGB } from 'date-fns/locale'
import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { anyInstant, anyZone, strictCore, tableOf } from '../../../../tests/support'
import { date } from '..'
import { dialectTokens } from './dialects'

const moment = createRequire(import.meta.url)('moment')
const core = strictCore([date])
const DAY = 86_400_000
const ALLOW_ALL = { useAdditionalWeekYearTokens: true, useAdditionalDayOfYearTokens: true }

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

/** Weeks go wrong around New Year, and Unix time before 1970. */
const anyDate = fc.oneof(
  anyInstant,
  fc
    .tuple(fc.integer({ min: 1940, max: 2100 }), fc.noBias(fc.integer({ min: -8 * DAY, max: 8 * DAY })))
    .map(([year, shift]) => Date.UTC(year, 0) + shift),
)

const patternsOf = (tokens, separators = [' ', '-', ', ', '年']) =>
  fc
    .array(fc.tuple(fc.constantFrom(...tokens), fc.constantFrom(...separators)), {
      minLength: 1,
      maxLength: 6,
    })
    .map((pairs) => pairs.flat().join(''))

const tokensIn = (dialect, except) =>
  [...dialectTokens(dialect)].filter(([text, token]) => token && !except.test(text)).map(([text]) => text)

describe('date-fns', () => {
  // Z is not its token. Its B starts at other hours than CLDR's, and its long dates have an ordinal day.
  const tokens = tokensIn('date-fns', /^(Z|B|PPP|[uR]o)/)
  const theirs = (epochMs, pattern, options) => format(epochMs, pattern, { ...ALLOW_ALL, ...options })

  it('writes every token alike', () => {
    vi.stubEnv('TZ', 'America/St_Johns')
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const pattern = tokens.join('|')
    fc.assert(
      fc.property(anyDate, (epochMs) => {
        const ours = core.formatDate(epochMs, pattern, { dialect: 'date-fns', timeZone: 'Asia/Kolkata' })
        vi.stubEnv('TZ', 'Asia/Kolkata')
        expect(ours.split('|')).toEqual(theirs(epochMs, pattern).split('|'))
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 2 },
    )
  })

  it('has the same escapes', () => {
    const patterns = patternsOf(['yyyy', 'Do', 'Pp', "'at'", "'o''clock'", "''", '[', ']', '[MM]', '\\'])
    vi.stubEnv('TZ', 'UTC')
    fc.assert(
      fc.property(anyDate, patterns, (epochMs, pattern) => {
        expect(core.formatDate(epochMs, pattern, { dialect: 'date-fns' })).toBe(theirs(epochMs, pattern))
      }),
    )
  })

  it('agrees with the default dialect in any zone, set or of the host', () => {
    const shared = tokens.filter((text) => !/^(Y|z|Do?$|DD$|ddd|p{3}|.*ppp)/.test(text))
    const unset = strictCore([date], { timeZone: undefined })
    fc.assert(
      fc.property(
        anyInstant,
        anyZone,
        patternsOf([...shared, "'at'", "''"]),
        (epochMs, timeZone, pattern) => {
          vi.stubEnv('TZ', timeZone)
          const expected = theirs(epochMs, pattern)
          expect(core.formatDate(epochMs, pattern, { timeZone })).toBe(expected)
          expect(unset.formatDate(epochMs, pattern)).toBe(expected)
        },
      ),
    )
  })

  it.each([
    ['de', de],
    ['en-GB', enGB],
  ])('counts weeks alike in %s', (tag, locale) => {
    vi.stubEnv('TZ', 'UTC')
    const sources = fc.constantFrom(core, strictCore([date]).addLocale(tableOf(tag)))
    fc.assert(
      fc.property(sources, anyDate, (source, epochMs) => {
        expect(source.formatDate(epochMs, 'Y ww e', { locale: tag })).toBe(
          theirs(epochMs, 'Y ww e', { locale }),
        )
      }),
    )
  })

  it.each([
    "RRRR-'W'II-i",
    'RRRR Io',
    'YYYY ww e',
    'Y wo EEEE',
    'yyyy DDD',
    'y Do G',
    'uuuuMMdd',
    't',
    'T',
    'Pp',
    'PPpp',
  ])('reads %s alike', (pattern) => {
    vi.stubEnv('TZ', 'UTC')
    fc.assert(
      fc.property(anyDate, (epochMs) => {
        const text = theirs(epochMs, pattern)
        expect(core.parseDate(text, pattern, { dialect: 'date-fns' })).toEqual(
          parse(text, pattern, 0, ALLOW_ALL),
        )
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 10 },
    )
  })
})

describe('Moment', () => {
  const TOKENS =
    'M Mo MM MMM MMMM Q Qo D Do DD DDD DDDo DDDD d do dd ddd dddd e E w wo ww W Wo WW Y YY YYYY YYYYY YYYYYY y yo yyyy N NN NNN NNNN NNNNN gg gggg ggggg GG GGGG GGGGG A a H HH h hh k kk m mm s ss Hmm Hmmss S SS SSS SSSS SSSSSSSSS Z ZZ X x L LL l ll LT LTS'.split(
      ' ',
    )
  const ours = (epochMs, pattern, options) =>
    core.formatDate(epochMs, pattern, { dialect: 'moment', ...options })

  it('writes every token alike', () => {
    const pattern = TOKENS.join('~')
    fc.assert(
      fc.property(anyDate, (epochMs) => {
        const theirs = moment(epochMs).utcOffset(-210).format(pattern)
        expect(ours(epochMs, pattern, { timeZone: '-03:30' }).split('~')).toEqual(theirs.split('~'))
      }),
    )
  })

  it('has the same grammar', () => {
    const pieces = [
      'YYYY',
      'Do',
      'HH',
      'mmm',
      "'",
      '[at]',
      '[a]b]',
      '[[]',
      '\\YYYY',
      '\\d',
      '\\\\',
      '\\[',
      'T',
      'UTC',
      '[',
    ]
    fc.assert(
      fc.property(anyDate, patternsOf(pieces, [' ', '-', "'"]), (epochMs, pattern) => {
        expect(ours(epochMs, pattern)).toBe(moment.utc(epochMs).format(pattern))
      }),
    )
  })

  it.each(['ru', 'uk', 'pl', 'cs', 'de'])('declines a month in %s only beside a day', (locale) => {
    const source = strictCore([date]).addLocale(tableOf(locale))
    for (let month = 0; month < 12; month++) {
      for (const pattern of ['MMMM YYYY', 'D MMMM', ...(locale === 'de' ? ['MMM YYYY'] : [])]) {
        const epochMs = Date.UTC(2026, month)
        expect(
          source.formatDate(epochMs, pattern, { dialect: 'moment', locale }).replace('Sept.', 'Sep.'),
        ).toBe(moment.utc(epochMs).locale(locale).format(pattern))
      }
    }
  })

  it.each([
    'GGGG-[W]WW-E',
    'GG W',
    'gggg ww e',
    'gggg w d',
    'YYYY DDDD',
    'YYYY DDD',
    'YYYYYYMMDD',
    'y N',
    'X',
    'x',
    'L LTS',
    'll',
  ])('reads %s alike', (pattern) => {
    fc.assert(
      fc.property(anyInstant, (epochMs) => {
        const text = moment.utc(epochMs).format(pattern)
        expect(core.parseDate(text, pattern, { dialect: 'moment' })).toEqual(
          moment.utc(text, pattern).toDate(),
        )
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 10 },
    )
  })
})
