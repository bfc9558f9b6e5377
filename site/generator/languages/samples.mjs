// What the built library writes and reads in a language. A row has an English meaning, and texts in the language.
import all from 'timewords/all'
import { availableLocales } from 'timewords/locales'

/** A Thursday. The parser's tests read the languages' examples at the same time. */
const NOW = '2026-06-18T12:00Z'
const UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds']
const SMALL_UNITS = ['milliseconds', 'microseconds', 'nanoseconds']

const viewOf = (locale) => all.with({ locale, now: NOW, timeZone: 'UTC', onError: 'throw' })
const english = viewOf('en')

const range = (length, start = 0) => Array.from({ length }, (_, index) => start + index)
const inEnglish = (moment) => english.formatDate(moment, "EEE, d MMM y 'at' HH:mm")
/** "15 minutes" is easier to check than "0.25 hours". */
const lengthInEnglish = (fields) =>
  english.humanize(fields, { balance: !Object.values(fields).every(Number.isInteger) })

export const NOW_IN_ENGLISH = english.formatDate(NOW, "EEEE, d MMMM y 'at' HH:mm")

/** 1 and 2, and the smallest whole number of every other plural form. */
function countsOf(plural) {
  const counts = range(200, 1)
  return counts.filter(
    (count) => count <= 2 || count === counts.find((other) => plural(other) === plural(count)),
  )
}

/** Without a table, Intl may have only some of a language's words. */
function orNoRows(write) {
  try {
    return write()
  } catch (error) {
    if (error.code === 'invalid-locale') return []
    throw error
  }
}

export async function samplesOf(tag, { durations, moments }) {
  const table = availableLocales.includes(tag)
    ? (await import(`timewords/locales/${tag}`)).default
    : undefined
  const core = table ? viewOf(tag).addLocale(table) : viewOf(tag)
  const counts = countsOf(table?.plural ?? ((count) => new Intl.PluralRules(tag).select(count)))

  const row = (meaning, ...texts) => ({ meaning, texts })
  /** The same call in English and in the language. */
  const both = (write) => row(write(english), write(core))
  const lengths = (units, list) => units.flatMap((unit) => list.map((count) => ({ [unit]: count })))
  const byWidth = (write) => ['short', 'narrow'].map((unitDisplay) => write({ unitDisplay }))
  const distance = (fields, sign, options) => {
    const [[unit, count]] = Object.entries(fields)
    return core.relative({ [unit]: sign * count }, { units: [unit], numeric: 'always', ...options })
  }
  /** Some languages have no known way to list two units, and write only the `first`. */
  function twoUnits(date, first, sign) {
    const { meaning, texts } = both((core) => core.relative(date, { maxUnits: 2 }))
    const note = ' (in this language, timewords writes only the first unit)'
    return row(texts[0] === distance(first, sign) ? meaning + note : meaning, ...texts)
  }

  const sections = {
    units: () =>
      [...lengths(UNITS, counts), { hours: 1.5 }, { days: 1.5 }, ...lengths(SMALL_UNITS, [5])].map((fields) =>
        both((core) => core.humanize(fields)),
      ),
    abbreviations: () =>
      lengths([...UNITS, 'milliseconds'], [5]).map((fields) =>
        row(english.humanize(fields), ...byWidth((options) => core.humanize(fields, options))),
      ),
    cases: () =>
      Object.keys(table?.cases ?? {}).flatMap((name) =>
        [{ hours: 1 }, { hours: 2 }, { days: 3 }].map((fields) =>
          row(`${english.humanize(fields)} (${name})`, core.humanize(fields, { case: name })),
        ),
      ),
    lists: () =>
      [
        (core) => core.humanize({ hours: 2, minutes: 30 }),
        (core) => core.humanize({ days: 3, hours: 4, minutes: 5 }),
        (core) => core.humanize({ hours: 2, minutes: 30 }, { formatStyle: 'short' }),
        (core) => core.humanize({ hours: 2, minutes: 30 }, { formatStyle: 'narrow' }),
        (core) => core.humanizeRange({ minutes: 25 }, { minutes: 35 }),
      ].map(both),
    distances: () =>
      lengths(UNITS, counts).map((fields) =>
        row(english.humanize(fields), distance(fields, -1), distance(fields, 1)),
      ),
    relative: () => [
      both((core) => core.relative(NOW)),
      twoUnits('2026-06-18T09:30Z', { hours: 2 }, -1),
      twoUnits('2026-06-21T16:00Z', { days: 3 }, 1),
      ...byWidth((options) => both((core) => core.relative('2026-06-18T11:55Z', options))),
    ],
    calendar: () =>
      [
        '12T15:30',
        '15T15:30',
        '17T15:30',
        '18T01:05',
        '19T09:00',
        ...range(5, 22).map((day) => `${day}T15:30`),
      ].map((time) => both((core) => core.calendar(`2026-06-${time}Z`))),
    dates: () =>
      ['PPPPp', 'PP', 'P'].map((pattern) => both((core) => core.formatDate('2026-06-18T15:30Z', pattern))),
    months: () =>
      range(12).map((month) => both((core) => core.formatDate(Date.UTC(2026, month, month + 1), 'PPPP'))),
    readDurations: () =>
      [core.humanize({ hours: 2, minutes: 30 }), ...Object.keys(durations?.examples ?? {})].map((text) =>
        row(lengthInEnglish(core.parseDuration(text)), text),
      ),
    readMoments: () =>
      Object.entries({ [core.relative('2026-06-18T07:00Z')]: '5 hours ago', ...moments?.examples }).map(
        ([text, meaning]) => row(`${meaning} (${inEnglish(core.parseRelative(text))})`, text),
      ),
  }
  const rows = Object.entries(sections).map(([name, write]) => [name, table ? write() : orNoRows(write)])
  return { hasTable: !!table, ...Object.fromEntries(rows) }
}
