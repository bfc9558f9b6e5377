import { DurationFormat } from '@formatjs/intl-durationformat'
import * as chrono from 'chrono-node'
import * as dateFns from 'date-fns'
import dayjs from 'dayjs'
import relativeTime from 'dayjs/plugin/relativeTime.js'
import timezone from 'dayjs/plugin/timezone.js'
import utc from 'dayjs/plugin/utc.js'
import humanizeDuration from 'humanize-duration'
import { DateTime, Duration } from 'luxon'
import ms from 'ms'
import parseDuration from 'parse-duration'
import prettyMs from 'pretty-ms'
import * as timeago from 'timeago.js'
import { createCore } from 'timewords'
import core from 'timewords/all'
import miniClock from 'timewords/clock/mini'
import humanize from 'timewords/humanize'
import miniHumanize from 'timewords/humanize/mini'
import locales from 'timewords/locales'
import miniRelative from 'timewords/relative/mini'
import {
  dateTexts,
  durations,
  LOCALES,
  longDurations,
  longTexts,
  moments,
  NOW,
  pastMoments,
  relativeTexts,
  shortTexts,
  timers,
} from './inputs.js'

for (const plugin of [relativeTime, utc, timezone]) dayjs.extend(plugin)

const PEER_LANGUAGES = humanizeDuration.getSupportedLanguages()
const WIDTHS = ['long', 'short', 'narrow']
const ZONE = 'America/New_York'
const PATTERN = 'yyyy-MM-dd HH:mm:ss'
const DAYJS_PATTERN = 'YYYY-MM-DD HH:mm:ss'

/** Intl.DurationFormat does not balance, so its callers must. */
const fieldsOf = (total) => ({
  days: Math.floor(total / 86_400_000),
  hours: Math.floor(total / 3_600_000) % 24,
  minutes: Math.floor(total / 60_000) % 60,
  seconds: Math.floor(total / 1000) % 60,
  milliseconds: total % 1000,
})

function durationFormat(Format) {
  const format = new Format('en', { style: 'long' })
  return (total) => format.format(fieldsOf(total))
}

const mini = createCore().extend(miniHumanize).extend(miniRelative).extend(miniClock)
/** Chromium's Intl lacks half of the 104 locales, so that suite takes its words from tables. */
const withTables = createCore().extend(humanize).extend(locales)
export const loadTables = () => Promise.all(LOCALES.map((locale) => withTables.loadLocale(locale)))

const luxonNow = DateTime.fromMillis(NOW)
const luxonZonedNow = luxonNow.setZone(ZONE)

export const SUITES = [
  {
    work: 'humanize(ms)',
    inputs: durations,
    timewords: (total) => core.humanize(total),
    peers: {
      'pretty-ms': (total) => prettyMs(total, { verbose: true }),
      'humanize-duration': (total) => humanizeDuration(total),
      'date-fns': (total) => dateFns.formatDuration(dateFns.intervalToDuration({ start: 0, end: total })),
      Luxon: (total) => Duration.fromMillis(total).rescale().toHuman(),
      FormatJS: durationFormat(DurationFormat),
      ...(Intl.DurationFormat && { 'Intl.DurationFormat': durationFormat(Intl.DurationFormat) }),
    },
  },
  {
    work: "humanize(ms, { locale: 'ru' })",
    inputs: durations,
    timewords: (total) => core.humanize(total, { locale: 'ru' }),
    peers: { 'humanize-duration': (total) => humanizeDuration(total, { language: 'ru' }) },
  },
  {
    work: 'relative(ms, { now })',
    inputs: pastMoments,
    timewords: (moment) => core.relative(moment, { now: NOW }),
    peers: {
      'timeago.js': (moment) => timeago.format(moment, 'en_US', { relativeDate: NOW }),
      'date-fns': (moment) => dateFns.formatDistanceStrict(moment, NOW, { addSuffix: true }),
      'Day.js': (moment) => dayjs(moment).from(NOW),
      Luxon: (moment) => DateTime.fromMillis(moment).toRelative({ base: luxonNow }),
    },
  },
  {
    work: 'clock(ms)',
    inputs: timers,
    timewords: (total) => core.clock(total),
    peers: {
      'pretty-ms': (total) => prettyMs(total, { colonNotation: true, secondsDecimalDigits: 0 }),
      Luxon: (total) => Duration.fromMillis(total).toFormat('h:mm:ss'),
    },
  },
  {
    work: "toMilliseconds('3d')",
    inputs: shortTexts,
    timewords: (text) => core.toMilliseconds(text),
    peers: { ms: (text) => ms(text), 'parse-duration': (text) => parseDuration(text) },
  },
  {
    work: "toMilliseconds('3d 8h 19m 39s')",
    inputs: longTexts,
    timewords: (text) => core.toMilliseconds(text),
    peers: { 'parse-duration': (text) => parseDuration(text) },
  },
  {
    work: `formatDate(ms, '${PATTERN}')`,
    inputs: moments,
    timewords: (moment) => core.formatDate(moment, PATTERN),
    peers: {
      'Day.js': (moment) => dayjs(moment).format(DAYJS_PATTERN),
      'date-fns': (moment) => dateFns.format(moment, PATTERN),
      Luxon: (moment) => DateTime.fromMillis(moment).toFormat(PATTERN),
    },
  },
  {
    work: 'humanize(ms, { maxUnits: 2 })',
    inputs: durations,
    timewords: (total) => core.humanize(total, { maxUnits: 2 }),
    peers: {
      'pretty-ms': (total) => prettyMs(total, { verbose: true, unitCount: 2 }),
      'humanize-duration': (total) => humanizeDuration(total, { largest: 2, round: true }),
    },
  },
  {
    work: 'humanize(fractional ms)',
    inputs: durations.map((total) => total / 3),
    timewords: (total) => core.humanize(total),
    peers: {
      'pretty-ms': (total) => prettyMs(total, { verbose: true }),
      'humanize-duration': (total) => humanizeDuration(total),
    },
  },
  {
    work: "humanize(ms, { largestUnit: 'years', maxUnits: 2 })",
    inputs: longDurations,
    timewords: (total) => core.humanize(total, { largestUnit: 'years', maxUnits: 2 }),
    peers: { 'humanize-duration': (total) => humanizeDuration(total, { largest: 2, round: true }) },
  },
  {
    work: 'humanizeToParts(ms)',
    inputs: durations,
    timewords: (total) => core.humanizeToParts(total).length,
    peers: { 'humanize-duration': (total) => humanizeDuration(total) },
  },
  {
    work: 'humanize, 104 tables in three widths',
    inputs: durations,
    timewords: (total) =>
      withTables.humanize(total, {
        locale: LOCALES[total % LOCALES.length],
        unitDisplay: WIDTHS[total % WIDTHS.length],
      }),
    peers: {
      'humanize-duration': (total) =>
        humanizeDuration(total, { language: PEER_LANGUAGES[total % PEER_LANGUAGES.length] }),
    },
  },
  {
    work: "core.with({ locale: 'ru' }).humanize(ms)",
    inputs: durations,
    timewords: (total) => core.with({ locale: 'ru' }).humanize(total),
    peers: { 'humanize-duration': (total) => humanizeDuration(total, { language: 'ru' }) },
  },
  {
    work: 'humanize(ms), mini',
    inputs: durations,
    timewords: (total) => mini.humanize(total),
    peers: {
      'pretty-ms': (total) => prettyMs(total, { verbose: true }),
      'humanize-duration': (total) => humanizeDuration(total),
    },
  },
  {
    work: 'relative(ms, { now }), mini',
    inputs: pastMoments,
    timewords: (moment) => mini.relative(moment, { now: NOW }),
    peers: { 'timeago.js': (moment) => timeago.format(moment, 'en_US', { relativeDate: NOW }) },
  },
  {
    work: 'clock(ms), mini',
    inputs: timers,
    timewords: (total) => mini.clock(total),
    peers: { 'pretty-ms': (total) => prettyMs(total, { colonNotation: true, secondsDecimalDigits: 0 }) },
  },
  {
    work: "parseRelative('3 hours ago')",
    inputs: relativeTexts,
    timewords: (text) => core.parseRelative(text, { now: NOW }).getTime(),
    peers: { 'chrono-node': (text) => chrono.parseDate(text, new Date(NOW)).getTime() },
  },
  {
    work: "parseRelative('Oct 2 at 3pm')",
    inputs: dateTexts,
    timewords: (text) => core.parseRelative(text, { now: NOW }).getTime(),
    peers: { 'chrono-node': (text) => chrono.parseDate(text, new Date(NOW)).getTime() },
  },
  {
    work: 'relative in a named zone',
    inputs: pastMoments,
    timewords: (moment) => core.relative(moment, { now: NOW, timeZone: ZONE }),
    peers: {
      Luxon: (moment) => DateTime.fromMillis(moment, { zone: ZONE }).toRelative({ base: luxonZonedNow }),
    },
  },
  {
    work: 'formatDate in a named zone',
    inputs: moments,
    timewords: (moment) => core.formatDate(moment, PATTERN, { timeZone: ZONE }),
    peers: {
      Luxon: (moment) => DateTime.fromMillis(moment, { zone: ZONE }).toFormat(PATTERN),
      'Day.js': (moment) => dayjs(moment).tz(ZONE).format(DAYJS_PATTERN),
    },
  },
]
