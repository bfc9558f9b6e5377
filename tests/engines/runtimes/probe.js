// Runs on every engine, and prints what the built package says there.
import { createCore } from 'timewords'
import { clock } from 'timewords/clock'
import { date } from 'timewords/date'
import { humanize } from 'timewords/humanize'
import humanizeMini from 'timewords/humanize/mini'
import { availableLocales, locales } from 'timewords/locales'
import { parse } from 'timewords/parse'
import { relative } from 'timewords/relative'
import relativeMini from 'timewords/relative/mini'

const NOW = '2026-06-18T12:00:00Z'
const UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds']
const MOMENTS = [
  '2024-02-15 12:00:00.123456+00',
  '2026-06-17T01:05Z',
  'Mon, 22 Jun 2026 15:32:00 GMT',
  '2026-06-18T14:05Z',
]
const PATTERN = 'EEEE, do MMMM yyyy h:mm:ss a XXX'

const create = (settings) =>
  [humanize, relative, clock, parse, date, locales].reduce(
    (core, plugin) => core.extend(plugin),
    createCore({ now: NOW, timeZone: '+05:30', onError: 'throw', ...settings }),
  )

function samples(core) {
  const long = core.humanize(-123_456_789_012, { largestUnit: 'years' })
  const written = core.formatDate(NOW, PATTERN)
  return [
    ...['long', 'short', 'narrow'].flatMap((width) => [
      ...[1, 2, 5, 21, 12_345.5].map((count) =>
        core.humanize(Object.fromEntries(UNITS.map((unit) => [unit, count])), {
          unitDisplay: width,
          listStyle: width,
        }),
      ),
      ...MOMENTS.map((moment) => core.relative(moment, { unitDisplay: width, maxUnits: 2 })),
    ]),
    ...MOMENTS.map((moment) => core.calendar(moment)),
    core.relative(MOMENTS[0], { absoluteAfter: 'year' }),
    core.humanize({ start: MOMENTS[0], end: NOW }, { maxUnits: 3 }),
    core.clock(-3_661_250, { fractionDigits: 2 }),
    core.formatDuration('P1DT2H', 'h:mm'),
    long,
    core.toISODuration(long),
    core.toMilliseconds('１½ HRS 5min'),
    written,
    core.parseDate(written, PATTERN).toISOString(),
    core.convertDate('20250425', 'yyyyMMdd', 'EEE d LLL'),
    core.humanize({ days: 3, hours: 1 }, { case: 'dative' }),
    core.formatDate(NOW, 'PPPP p'),
    attempt(() => core.parseRelative(core.relative(MOMENTS[0]), { tense: 'past' }).toISOString()),
  ]
}

async function miniSamples(locale) {
  const core = createCore({ locale, now: NOW, timeZone: '+05:30', onError: 'throw' })
  await core.extend(humanizeMini).extend(relativeMini).extend(locales).loadLocale(locale)
  return [core.humanize(-123_456_789, { formatStyle: 'short' }), core.relative(MOMENTS[1])]
}

/** What a method gives with no table registered: its text, or null if the locale was reported. */
function unaided(locale, say) {
  try {
    return say(create({ locale }))
  } catch (error) {
    if (error.code === 'invalid-locale') return null
    throw error
  }
}

const METHODS = {
  humanize: (core) => core.humanize({ years: 5, days: 3, hours: 2 }),
  relative: (core) => core.relative('2026-06-15T12:00Z'),
  formatDate: (core) => core.formatDate('2026-01-15', 'EEEE MMMM'),
}

function attempt(call) {
  try {
    return call()
  } catch (error) {
    return error.code
  }
}

export async function probe() {
  const withTables = {}
  const withoutTables = {}
  for (const locale of availableLocales) {
    const core = create({ locale })
    await core.loadLocale(locale)
    withTables[locale] = [...samples(core), ...(await miniSamples(locale))]
    if (/-([A-Z]{2}|\d{3})$/.test(locale)) continue
    withoutTables[locale] = Object.fromEntries(
      Object.entries(METHODS).map(([name, say]) => [name, { got: unaided(locale, say), table: say(core) }]),
    )
  }
  const core = create()
  const zones = {
    host: createCore()
      .extend(date)
      .formatDate(new Date(2025, 0, 2, 3, 4), 'yyyy-MM-dd HH:mm'),
    named: attempt(() => core.formatDate(NOW, 'HH:mm', { timeZone: 'America/St_Johns' })),
  }
  return JSON.stringify({ withTables, withoutTables, zones })
}
