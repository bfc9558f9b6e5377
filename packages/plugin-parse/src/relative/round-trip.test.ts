import { relative } from '@timewords/plugin-relative'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import {
  anyInstant,
  anyMilliseconds,
  anyZone,
  BUILT_IN_LOCALES,
  strictCore,
  TABLE_TAGS,
  tableOf,
  WIDTHS,
  withIntl,
} from '../../../../tests/support'
import { parse } from '..'

const NOW = Date.parse('2026-06-28T12:00Z')
const DAY = 86_400_000

const coreFor = (locale) => strictCore([relative, parse], { locale, now: NOW })

/** The refusals that docs/parse-relative.md lists, by the labels that they concern. */
const LISTED_REFUSALS = [
  // A unit of one or two letters, in short or narrow labels.
  ({ code }, label, { unitDisplay }) =>
    code === 'ambiguous' && unitDisplay !== 'long' && /\d\s?\S{1,2}([\s.,]|$)/.test(label),
  ({ code }, label) => code === 'ambiguous' && label === 'kelmarin',
]

/** Writes, reads and writes again. `tense` is given as a reader of Hindi "कल" would have to give it. */
function expectRoundTrip(core, method, moment, options) {
  const label = core[method](moment, options)
  let read
  try {
    read = core.parseRelative(label, { ...options, tense: moment < (options.now ?? NOW) ? 'past' : 'future' })
  } catch (error) {
    if (LISTED_REFUSALS.some((isListed) => isListed(error, label, options))) return
    throw error
  }
  expect(core[method](read, options)).toBe(label)
}

const anyRelative = fc.tuple(
  fc.constant('relative'),
  // Past the 28th, counting a month's days back from now is not counting them forwards from then.
  anyMilliseconds.map((offset) => NOW + offset * 40).filter((moment) => new Date(moment).getUTCDate() <= 28),
  fc.record({
    unitDisplay: fc.constantFrom(...WIDTHS),
    maxUnits: fc.constantFrom(1, 2, 3),
    numeric: fc.constantFrom('auto', 'always'),
  }),
)
const anyOffset = (days) => fc.noBias(fc.integer({ min: -days * DAY, max: days * DAY }))
const anyCalendar = fc.tuple(
  fc.constant('calendar'),
  fc.oneof(anyOffset(2), anyOffset(14), anyOffset(600)).map((offset) => NOW + offset),
  fc.record({ hourCycle: fc.constantFrom(undefined, 'h11', 'h12', 'h23') }),
)

/** Each locale gets labels of its own, so that together they cover far more than any one. */
function expectRoundTrips(tags, makeCore) {
  const { seed, numRuns } = fc.readConfigureGlobal()
  for (const [index, tag] of tags.entries()) {
    const core = makeCore(tag)
    const samples = fc.sample(fc.oneof(anyRelative, anyCalendar), {
      seed: seed + index,
      numRuns: numRuns / 25,
    })
    for (const [method, moment, options] of samples) expectRoundTrip(core, method, moment, options)
  }
}

it('reads back what every table writes', () => {
  expectRoundTrips(TABLE_TAGS, (tag) => coreFor(tag).addLocale(tableOf(tag)))
})

it('reads back what Intl writes', () => {
  const tags = 'ar-EG bn de en fa fi fr-CA hi hy ja ko ru sw th tr vi zh-TW en-u-ca-persian'.split(' ')
  expectRoundTrips(tags, coreFor)
})

it('reads back what the built-in languages write, with no Intl', () =>
  withIntl(undefined, () => expectRoundTrips(BUILT_IN_LOCALES, coreFor)))

it('reads back a calendar phrase at any time, in any zone', () => {
  const core = coreFor('en')
  fc.assert(
    fc.property(anyInstant, anyZone, anyOffset(20), (now, timeZone, offset) =>
      expectRoundTrip(core, 'calendar', now + offset, { now, timeZone }),
    ),
  )
})
