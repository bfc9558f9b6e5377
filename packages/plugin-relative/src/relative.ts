import type { Context, Locale } from '@timewords/core'
import { checkOptions, optionsKey } from '@timewords/core/options'
import { millisecondsIn } from '@timewords/time/arithmetic/total'
import { lengthsOf, WHOLE } from '@timewords/time/arithmetic/unit-lengths'
import { largestIn, smallestIn } from '@timewords/time/arithmetic/unit-set'
import { zoneOf } from '@timewords/time/calendar/zone'
import { momentOrNothing } from '@timewords/time/read/bad-value'
import { readNow, tryReadMoment } from '@timewords/time/read/moment'
import { listedUnits } from '@timewords/time/unit-list'
import { checkUnitOrder } from '@timewords/time/unit-options'
import { SECONDS, YEARS } from '@timewords/time/units'
import { formatters } from '@timewords/words/locale/formatters'
import { tagsOf } from '@timewords/words/locale/preferences'
import { missingLocaleError } from '@timewords/words/locale/resolve'
import { formatWithIntl, intlDateLocale } from '@timewords/words/sources/dates/intl-dates'
import { relativeWords } from '@timewords/words/sources/relative-words'
import { capitalize } from '@timewords/words/text/capitalize'
import { LIST_OPTIONS, WIDTH_OPTIONS } from '@timewords/words/text/style'
import { calendars, capitalizeDay, dateText, isThisYear } from './calendar'
import { isSkewed, offsetOf } from './distance'
import { reachOf } from './from-duration'
import { type CheckedOptions, RELATIVE_OPTIONS, type RelativeOptions } from './options'
import { type Plan, roundedDistanceOf } from './rounded-distance'
import { compileWriter, type Writer } from './writer'

const writers = /* @__PURE__ */ formatters(relativeWords, compileWriter)

/** The options that a writer is compiled with. */
const STYLE_OPTIONS = { ...WIDTH_OPTIONS, ...LIST_OPTIONS }

function planOf(options: CheckedOptions): Plan {
  const { largestUnit = YEARS, smallestUnit = SECONDS, maxUnits = 1, roundingMode = 'trunc', tense } = options
  checkUnitOrder(largestUnit, smallestUnit)
  const units = options.units && listedUnits(options)
  const largest = units ? largestIn(units) : largestUnit
  const smallest = units ? smallestIn(units) : smallestUnit
  return { largest, smallest, units, maxUnits, roundingMode, tense }
}

/** What to try when a locale's words lack one item: its later tags, and at last English, with a report. */
function nextLocale(context: Context, locale: Locale): Locale {
  const later = tagsOf(locale).slice(1)
  if (later.length > 0) return later.map((tag) => tag.full)
  context.report(missingLocaleError(locale, context.tables()))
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
  const checked = checkOptions(RELATIVE_OPTIONS, options)
  const plan = planOf(checked)
  const { absoluteAfter, absoluteFormat } = checked
  const lengths = absoluteAfter === undefined ? WHOLE : lengthsOf(options.unitLengths ?? settings.unitLengths)
  const timeZone = options.timeZone ?? settings.timeZone
  const zone = zoneOf(timeZone)
  const now = readNow(options.now ?? settings.now, zone)
  // A value is a duration only if it is no moment. One that is neither is reported as a bad date.
  const given = tryReadMoment(value, zone)
  const reach = given ? undefined : reachOf(value, now, zone, plan.largest)
  const moment = given ?? reach?.moment ?? momentOrNothing(context, value, zone)
  if (!moment) return ''

  let locale = options.locale ?? (settings.locale as Locale)
  if (absoluteAfter !== undefined) {
    const offset = offsetOf(moment, now, zone)
    const showsDate =
      absoluteAfter === 'year'
        ? !isThisYear(context, locale, moment, now, zone)
        : Math.abs(offset) > millisecondsIn(absoluteAfter, lengths)
    if (showsDate && !isSkewed(offset, plan)) {
      if (absoluteFormat) {
        const text = formatWithIntl(
          context,
          moment,
          absoluteFormat,
          locale,
          absoluteFormat.timeZone ?? timeZone,
        )
        return checked.capitalize ? capitalize(text, intlDateLocale(context, locale)) : text
      }
      const text = dateText(context, calendars.get(context, locale, ''), moment, now, zone)
      return checked.capitalize ? capitalizeDay(context, locale, text) : text
    }
  }

  const start = reach?.start ?? now
  const end = reach?.end ?? moment
  const distance = roundedDistanceOf(end, start, zone, plan)
  for (; ; locale = nextLocale(context, locale)) {
    const write = writers.get(context, locale, optionsKey(STYLE_OPTIONS, checked), checked)[form]
    let result = write(distance, checked)
    // One unit is better than bad grammar.
    if (!result.length && distance.rest)
      result = write(roundedDistanceOf(end, start, zone, { ...plan, maxUnits: 1 }), checked)
    if (result.length > 0 || locale === 'en') return result as ReturnType<Writer[Form]>
  }
}
