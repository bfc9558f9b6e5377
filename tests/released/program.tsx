// A program as one was written against 0.1.0. It must compile and run unchanged.
import assert from 'node:assert/strict'
import { createRef } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import shared, {
  type Core,
  createCore,
  type DurationFields,
  type DurationInput,
  type DurationUnit,
  definePlugin,
  type ErrorCode,
  type LocaleTable,
  type MomentInput,
  type Part,
  type Plugin,
  type PluralCategory,
  type Settings,
  TimewordsError,
} from 'timewords'
import all from 'timewords/all'
import clock from 'timewords/clock'
import date, { type DateParts, type TimeOfDay, type TimeZoneId, type UTCOffset } from 'timewords/date'
import { defineElements } from 'timewords/element'
import humanize, { type HumanizeMethods } from 'timewords/humanize'
import { loadIntl } from 'timewords/intl'
import locales, { availableLocales } from 'timewords/locales'
import de from 'timewords/locales/de'
import parse, { type ParseResult, type TimeWithUnit } from 'timewords/parse'
import {
  Countdown,
  type CountdownProps,
  Duration,
  type DurationProps,
  RelativeTime,
  type RelativeTimeProps,
  TimewordsProvider,
  type TimewordsProviderProps,
  useRelative,
  useTimewords,
} from 'timewords/react'
import relative from 'timewords/relative'

const NOW = Date.UTC(2026, 5, 18, 12)
const reported: ErrorCode[] = []
const settings: Settings = {
  locale: ['en'],
  timeZone: 'UTC',
  now: () => NOW,
  unitLengths: { hoursPerDay: 8 },
  onError: (error) => reported.push(error.code),
}
const core = createCore(settings).extend(humanize).extend(relative).extend(parse).extend(date).lazyLoad(clock)

// Settings
assert.equal(core.toSeconds({ days: 1 }), 28_800)
assert.equal(core.with({ locale: 'de' }).addLocale(de).humanize({ hours: 2 }), '2 Stunden')
assert.equal(core.with({ timeZone: '+09:00' }).formatDate(NOW, 'HH:mm'), '21:00')
assert.equal(core.humanize(Number.NaN), '0 seconds')
assert.deepEqual(reported, ['invalid-duration'])
assert.throws(() => core.with({ onError: 'throw' }).humanize(Number.NaN), TimewordsError)

// Values
const durations: DurationInput[] = [
  7_200_000,
  7_200_000n,
  '7200000',
  'PT2H',
  { hours: 2 },
  { hour: 2, minutes: undefined },
  { start: new Date(0), end: 7_200_000 },
]
for (const duration of durations) assert.equal(core.humanize(duration), '2 hours')
const earlier = new Date(NOW - 3_600_000)
const moments: MomentInput[] = [
  earlier,
  +earlier,
  earlier.toISOString(),
  earlier.toUTCString(),
  '2026-06-18 11:00:00 UTC',
  { epochMilliseconds: +earlier },
  { toDate: () => earlier },
  { toJSDate: () => earlier },
]
for (const moment of moments) assert.equal(core.relative(moment), '1 hour ago')

// Results
const typesOf = (parts: Part[]): Part['type'][] => parts.map((part) => part.type)
assert.deepEqual(core.humanizeToParts({ hours: 2 })[0], { type: 'integer', value: '2', unit: 'hour' })
assert.deepEqual(typesOf(core.humanizeToParts({ hours: -1234.5 })), [
  'minusSign',
  'integer',
  'group',
  'integer',
  'decimal',
  'fraction',
  'literal',
  'unit',
])
assert.equal(typesOf(core.relativeToParts(earlier))[0], 'integer')
assert.deepEqual(typesOf(core.clockToParts(61_000)), ['integer', 'literal', 'integer'])
core.clearDurationHumanizerCache()
assert.deepEqual(core.getDurationHumanizerCacheStats(), { durationFormat: { size: 0, maxSize: 200 } })

// Reading
const fields: DurationFields = core.parseDuration('1h30')
assert.deepEqual(fields, { hours: 1, minutes: 30 })
const result: ParseResult = core.tryParseDuration('2 parsecs')
assert.deepEqual(result.ok ? result.value : [result.error.code, result.error.index satisfies number], [
  'unknown-unit',
  2,
])
assert.equal(core.ms('2d') satisfies number, 172_800_000)
assert.equal(core.ms(60_000) satisfies string, '1m')

function guarded(value: unknown): TimeWithUnit | TimeOfDay | UTCOffset | TimeZoneId | undefined {
  if (core.isTimeWithUnit(value) || core.isValidTime(value) || core.isValidUTCOffset(value)) return value
  return core.isValidTimeZoneId(value) && core.isNativeTimeZoneId(value) ? value : undefined
}
for (const value of ['2 days', '14:30', 'UTC+05:30', 'Europe/Berlin']) assert.equal(guarded(value), value)
assert.equal(guarded('soon'), undefined)

// Options that are functions
const yearConverter = (twoDigits: number) => 1900 + twoDigits
const everyPart = (parts: DateParts) =>
  [
    parts.year,
    parts.month,
    parts.day,
    parts.weekday,
    parts.hour,
    parts.minute,
    parts.second,
    parts.millisecond,
    parts.offset,
  ].join()
assert.equal(core.formatDate(NOW, 'J', { tokens: { J: everyPart } }), '2026,6,18,4,12,0,0,0,0')
assert.equal(core.parseDate('26', 'yy', { yearConverter }).getUTCFullYear(), 1926)
assert.equal(core.parseDate('2026', 'J', { tokens: { J: 'yyyy' } }).getUTCFullYear(), 2026)
assert.equal(core.convertDate('26', 'yy', 'yyyy', { yearConverter }), '1926')
assert.equal(core.formatDate(NOW, { month: 'long' }), 'June')

// A table of one's own, with only what was required
const forms = (name: string) => ({ one: `{0} ${name}`, other: `{0} ${name}j` })
const units: Record<DurationUnit, { one: string; other: string }> = {
  years: forms('jaro'),
  months: forms('monato'),
  weeks: forms('semajno'),
  days: forms('tago'),
  hours: forms('horo'),
  minutes: forms('minuto'),
  seconds: forms('sekundo'),
  milliseconds: forms('milisekundo'),
  microseconds: forms('mikrosekundo'),
  nanoseconds: forms('nanosekundo'),
}
const table: LocaleTable = {
  tag: 'qaa',
  aliases: ['qab'],
  plural: (count): PluralCategory => (count === 1 ? 'one' : 'other'),
  numbers: { digits: '0123456789', decimal: ',', group: '.', minus: '-' },
  lists: { long: { pair: ' kaj ', start: ', ', middle: ', ', end: ' kaj ' } },
  units: { long: units },
}
assert.equal(core.addLocale(table).humanize('PT1H30M', { locale: 'qab' }), '1 horo kaj 30 minutoj')
assert.equal(core.toSeconds('2 minutoj', { locale: 'qaa' }), 120)

// A plugin of one's own
interface AuditMethods {
  audit(): string
}
declare module 'timewords' {
  interface DefaultMethods extends AuditMethods {}
}
const audit: Plugin<AuditMethods> = definePlugin({
  name: 'audit',
  methods: ['audit'],
  setup: () => ({
    audit() {
      this.addLocale({ ...table, tag: 'qac', aliases: [] })
      this.report(new TimewordsError('syntax', 'Audited.', { index: 0 }))
      return `${this.settings.timeZone} ${this.tables().some(({ tag }) => tag === 'qac')}`
    },
  }),
})
assert.equal(core.extend(audit).audit(), 'UTC true')
assert.equal(reported.at(-1), 'syntax')

// The shared core, and loading
shared.extend(humanize)
assert.equal(shared.humanize(1000), '1 second')
assert.equal(all.clock(61_000), '1:01')
const lazy: Core<HumanizeMethods> = await createCore().lazyLoad(() => import('timewords/humanize'))
await lazy.extend(locales).loadLocale(availableLocales.filter((tag) => tag === 'cy'))
assert.equal(lazy.humanize({ hours: 2 }, { locale: 'cy' }), '2 awr')
const standard = await lazy.lazyLoad(() => loadIntl(['en']))
assert.equal(standard.intlDuration('PT2H', { style: 'long', localeMatcher: 'lookup' }), '2 hours')
defineElements(core)

// React
function Greeting() {
  const own = useTimewords<HumanizeMethods>()
  return `${own.humanize(1000)}, ${useRelative(earlier, { unitDisplay: 'narrow' })}`
}
const provider: TimewordsProviderProps = { core: all, locale: 'en', timeZone: 'UTC', serverNow: NOW }
const posted: RelativeTimeProps = { value: earlier, className: 'posted', ref: createRef<HTMLTimeElement>() }
const length: DurationProps<'span'> = {
  value: { hours: 2 },
  as: 'span',
  valueComponent: 'b',
  textComponent: 'i',
}
const sale: CountdownProps<'p'> = {
  as: 'p',
  to: NOW + 61_000,
  format: 'm:ss',
  placeholder: '…',
  onComplete: () => {},
}
const page = (
  <TimewordsProvider {...provider}>
    <RelativeTime {...posted} />
    <Duration {...length} />
    <Countdown {...sale} />
    <Greeting />
  </TimewordsProvider>
)
const html = renderToStaticMarkup(page)
assert.match(html, /<time [^>]*dateTime="2026-06-18T11:00:00.000Z"[^>]*>1 hour ago<\/time>/)
assert.match(html, /class="posted"/)
assert.match(html, /<span><b>2<\/b><i> hours<\/i><\/span><p role="timer">1:01<\/p>1 second, 1h ago$/)
