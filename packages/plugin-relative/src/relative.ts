import type { Context, Locale } from '@timewords/core'
import { type Zone, zoneOf } from '@timewords/time/calendar/zone'
import { momentOrNothing } from '@timewords/time/read/bad-value'
import { readNow } from '@timewords/time/read/moment'
import type { Moment } from '@timewords/time/values'
import { formatters } from '@timewords/words/locale/formatters'
import { tagsOf } from '@timewords/words/locale/preferences'
import { faultOf } from '@timewords/words/locale/resolve'
import { formatWithIntl } from '@timewords/words/sources/intl-dates'
import { relativeWords } from '@timewords/words/sources/relative-words'
import { styleKey } from '@timewords/words/text/style'
import { calendars, dateText, isThisYear } from './calendar'
import { isSkewed, offsetOf } from './distance'
import type { RelativeOptions } from './options'
import { type Plan, planOf } from './plan'
import { roundedDistanceOf } from './rounded-distance'
import { checkWordOptions } from './word'
import { compileWriter, type Writer } from './writer'

const writers = /* @__PURE__ */ formatters(relativeWords, compileWriter)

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

/** The words as text or as parts. A date is always text. */
export function relativeTime<Form extends keyof Writer>(
  context: Context,
  value: unknown,
  options: RelativeOptions,
  form: Form,
): string | ReturnType<Writer[Form]> {
  const { settings } = context
  const plan = planOf(options, settings)
  const style = styleKey(options)
  checkWordOptions(options)
  const timeZone = options.timeZone ?? settings.timeZone
  const zone = zoneOf(timeZone)
  const now = readNow(options.now ?? settings.now, zone)
  const moment = momentOrNothing(context, value, zone)
  if (!moment) return ''

  let locale = options.locale ?? (settings.locale as Locale)
  if (isPastThreshold(context, locale, moment, now, zone, plan)) {
    const { absoluteFormat: format } = options
    return format
      ? formatWithIntl(context, moment, format, locale, format.timeZone ?? timeZone)
      : dateText(calendars.get(context, locale, ''), moment, now, zone)
  }

  const distance = roundedDistanceOf(moment, now, zone, plan)
  for (; ; locale = nextLocale(context, locale)) {
    const say = writers.get(context, locale, style, options)[form]
    let result = say(distance, options)
    // One unit is better than bad grammar.
    if (!result.length && distance.rest)
      result = say(roundedDistanceOf(moment, now, zone, { ...plan, maxUnits: 1 }), options)
    if (result.length > 0 || locale === 'en') return result as ReturnType<Writer[Form]>
  }
}
