import { createCache, memoize } from '@timewords/cache'
import { type Context, type Locale, TimewordsError } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { LOST_DAY_PERIODS } from '@timewords/locales/rules/calendar'
import { wallTimeOf } from '@timewords/time/calendar/wall-time'
import { offsetText, readOffset, withinDateRange, zoneOf } from '@timewords/time/calendar/zone'
import { HOUR_MS } from '@timewords/time/units'
import type { Moment } from '@timewords/time/values'
import { formatters } from '../../locale/formatters'
import { intlOnly } from '../../locale/resolve'
import type { Tag } from '../../locale/tag'
import { supportedByIntl } from '../grammar'
import { hasOwnWords } from '../probes'

/** A formatter for wall times, which are held as if in UTC. Gregorian, unless the options have a `calendar`. */
export function wallFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { calendar: 'gregory', ...options, timeZone: 'UTC' })
}

function sampleNames(locale: string): string[] {
  const format = wallFormat(locale, { month: 'long', weekday: 'long' })
  return Array.from({ length: 7 }, (_, month) => format.format(Date.UTC(2001, month)))
}

/** A formatter takes 30 KB, so all probes share one look at each locale, until a polyfill replaces the class. */
const samplesFrom = /* @__PURE__ */ memoize((_: typeof Intl.DateTimeFormat) => memoize(sampleNames), 1)

/** The tag as Intl spells it, if Intl's output shows that it has dates in that language. It may throw. */
export function localeWithIntlDates(tag: Tag): string | undefined {
  const locale = supportedByIntl(tag)
  const sample = (other: string, month: number) => samplesFrom(Intl.DateTimeFormat)(other)[month]
  // CLDR's root calls January "M01".
  return locale && !/M\d\d/.test(sample(locale, 0)) && hasOwnWords(locale, sample) ? locale : undefined
}

/** What a table lacks is asked of Intl. Nothing, where Intl lacks it too. */
export function askIntl<Answer>(tag: Tag, ask: (locale: string) => Answer): Answer | undefined {
  try {
    const locale = localeWithIntlDates(tag)
    return locale ? ask(locale) : undefined
  } catch {
    return undefined
  }
}

/** Whether Intl's output shows that it has a calendar other than the Gregorian. It may throw. */
export function hasIntlCalendar(name: string): boolean {
  const sample = (calendar: string) => wallFormat(`en-u-ca-${calendar}`, { calendar }).format(0)
  return sample(name) !== sample('gregory')
}

/** Why a date is not in the calendar that its locale asks for. */
export const missingCalendarError = (name: string, { base }: Tag): TimewordsError =>
  new TimewordsError(
    'invalid-locale',
    `This engine has no calendar "${name}" for "${base}": remove -u-ca-, or load a polyfill of Intl.DateTimeFormat.`,
  )

/** Some engines put a narrow no-break space before AM and PM, and others do not. */
export const withPlainSpaces = (time: string): string => time.replace(/\u202f/g, ' ')

/** Text from Intl.DateTimeFormat, without the bugs in which engines differ. It must have no era, which may be "AM". */
export function fixTimeText(text: string, locale: string): string {
  const periods = LOST_DAY_PERIODS[locale.split('-')[0]]
  return withPlainSpaces(periods ? text.replace(/\bAM\b/g, periods[0]).replace(/\bPM\b/g, periods[1]) : text)
}

/** What a formatter writes for a time or a range, with the same fixes, and with `zoneName` for the zone's name. */
export function fixedText(
  format: Intl.DateTimeFormat,
  locale: string,
  start: number,
  end?: number,
  zoneName?: string,
): string {
  const text = withPlainSpaces(end === undefined ? format.format(start) : format.formatRange(start, end))
  if (!zoneName && fixTimeText(text, locale) === text) return text
  const parts = end === undefined ? format.formatToParts(start) : format.formatRangeToParts(start, end)
  const fixPart = ({ type, value }: Intl.DateTimeFormatPart) =>
    type === 'dayPeriod' ? fixTimeText(value, locale) : (type === 'timeZoneName' && zoneName) || value
  return withPlainSpaces(parts.map(fixPart).join(''))
}

/** AM and PM in a locale's words. */
export function intlDayPeriods(locale: string): string[] {
  const format = wallFormat(locale, { hour: 'numeric', hourCycle: 'h12' })
  return ['AM', 'PM'].map((english, half) => {
    const period = format.formatToParts(half * 12 * HOUR_MS).find((part) => part.type === 'dayPeriod')
    return fixTimeText(period?.value ?? english, locale)
  })
}

/**
 * Tells the host's zones apart, for the key of a formatter, which keeps the zone that the host had when it
 * was made. Asking Intl would cost a formatter; `Date` gives the zone's name, and for 1779 its city's mean time.
 */
export const hostZoneKey = (): string => String(new Date(-6e12))

const locales = /* @__PURE__ */ formatters(
  /* @__PURE__ */ intlOnly(
    localeWithIntlDates,
    'use a pattern and a table instead of Intl.DateTimeFormat options',
  ),
  (locale) => locale,
)
const formats = /* @__PURE__ */ createCache<Intl.DateTimeFormat>()

/** The locale that `formatWithIntl` writes in. Missing words are left for that function to report. */
export const intlDateLocale = (context: Context, wanted: Locale | undefined): string =>
  locales.get({ ...context, report() {} }, wanted, '')

function formatFor(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = `${locale} ${options.timeZone ?? hostZoneKey()} ${Object.entries(options)}`
  const make = () => new Intl.DateTimeFormat(locale, options)
  try {
    // To `Date`, Oslo is Berlin; but its generic name is "Norway Time".
    return !options.timeZone && /Generic/.test(key) ? make() : formats.get(key, make)
  } catch (error) {
    return rejectOption(
      'format',
      options,
      `options that this engine's Intl.DateTimeFormat supports (${error})`,
    )
  }
}

/** Formats a moment, or the range up to `end`, as Intl.DateTimeFormat options say, also in a zone that is only an offset. */
export function formatWithIntl(
  context: Context,
  moment: Moment,
  options: Intl.DateTimeFormatOptions,
  wanted: Locale | undefined,
  timeZone: string | undefined,
  end?: Moment,
): string {
  const locale = locales.get(context, wanted, '')
  const zone = zoneOf(timeZone)
  const namesZone = options.timeZoneName || options.timeStyle === 'long' || options.timeStyle === 'full'
  const fixedOffset = timeZone === undefined ? undefined : readOffset(timeZone)
  // Intl is given the zone only to name it. Otherwise it gets wall times, since not every engine takes an offset.
  const isInZone = namesZone && fixedOffset === undefined
  const format = formatFor(locale, { ...options, timeZone: isInZone ? timeZone : 'UTC' })
  const timeOf = (of: Moment) => (isInZone ? of.epochMs : withinDateRange(wallTimeOf(of, zone)))
  const offsetName = namesZone && fixedOffset ? `GMT${offsetText(fixedOffset, ':')}` : undefined
  return fixedText(format, locale, timeOf(moment), end && timeOf(end), offsetName)
}
