import type { Context, Locale, Part } from '@timewords/core'
import { type Zone, zoneOf } from '@timewords/time/calendar/zone'
import { momentOrNothing } from '@timewords/time/read/bad-value'
import { readNow } from '@timewords/time/read/moment'
import type { Moment } from '@timewords/time/values'
import { formatters } from '@timewords/words/locale/formatters'
import { faultOf } from '@timewords/words/locale/resolve'
import { tagsOf } from '@timewords/words/locale/tag'
import { formatWithIntl } from '@timewords/words/sources/intl-dates'
import { relativeWords } from '@timewords/words/sources/relative-words'
import { literal } from '@timewords/words/text/phrases'
import { styleKey } from '@timewords/words/text/style'
import { calendars, dateText, isThisYear } from './calendar'
import { isSkewed, offsetOf } from './distance'
import type { RelativeOptions } from './options'
import { type Plan, planOf } from './plan'
import { type Distance, roundedDistanceOf } from './rounded-distance'
import { checkWordOptions } from './word'
import { compileWriter, type Writer } from './writer'

const writers = /* @__PURE__ */ formatters(relativeWords, compileWriter)

/** Turns the outcome into a string or into parts. */
interface Output<Result> {
  plain(text: string): Result
  words(writer: Writer, distance: Distance, options: RelativeOptions): Result
}

export const AS_TEXT: Output<string> = {
  plain: (text) => text,
  words: (writer, distance, options) => writer.text(distance, options),
}

export const AS_PARTS: Output<Part[]> = {
  plain: literal,
  words: (writer, distance, options) => writer.parts(distance, options),
}

function isPastThreshold(
  context: Context,
  locale: Locale | undefined,
  moment: Moment,
  now: Moment,
  zone: Zone,
  plan: Plan,
): boolean {
  if (plan.absoluteAfter === undefined) return false
  const offset = offsetOf(moment, now, zone)
  if (isSkewed(offset, plan)) return false
  return plan.absoluteAfter === 'year'
    ? !isThisYear(context, locale, moment, now, zone)
    : Math.abs(offset) > plan.absoluteAfter
}

/** What to try when a locale's words lack one item: its later tags, and at last English, with a report. */
function nextLocale(context: Context, locale: Locale): Locale {
  const later = tagsOf(locale).slice(1)
  if (later.length > 0) return later.map((tag) => tag.full)
  context.report(faultOf(locale, context.tables()))
  return 'en'
}

export function relativeTime<Result extends string | Part[]>(
  context: Context,
  value: unknown,
  options: RelativeOptions,
  output: Output<Result>,
): Result {
  const { settings } = context
  const plan = planOf(options, settings)
  const style = styleKey(options)
  checkWordOptions(options)
  const timeZone = options.timeZone ?? settings.timeZone
  const zone = zoneOf(timeZone)
  const now = readNow(options.now ?? settings.now, zone)
  const moment = momentOrNothing(context, value, zone)
  if (!moment) return output.plain('')

  let locale = options.locale ?? (settings.locale as Locale)
  if (isPastThreshold(context, locale, moment, now, zone, plan)) {
    const { absoluteFormat: format } = options
    return output.plain(
      format
        ? formatWithIntl(context, moment, format, locale, format.timeZone ?? timeZone)
        : dateText(calendars.get(context, locale, ''), moment, now, zone),
    )
  }

  const distance = roundedDistanceOf(moment, now, zone, plan)
  for (; ; locale = nextLocale(context, locale)) {
    const writer = writers.get(context, locale, style, options)
    let result = output.words(writer, distance, options)
    // One unit is better than bad grammar.
    if (!result.length && distance.rest)
      result = output.words(writer, roundedDistanceOf(moment, now, zone, { ...plan, maxUnits: 1 }), options)
    if (result.length > 0 || locale === 'en') return result
  }
}
