import type { Context, Part } from '@timewords/core'
import { oneOf } from '@timewords/core/options'
import { zoneOf } from '@timewords/time/calendar/zone'
import { momentOrNothing } from '@timewords/time/read/bad-value'
import { readNow } from '@timewords/time/read/moment'
import { formatters } from '@timewords/words/locale/formatters'
import { WIDTHS } from '@timewords/words/sources/grammar'
import { formatWithIntl } from '@timewords/words/sources/intl-dates'
import { relativeWords } from '@timewords/words/sources/relative-words'
import { literal } from '@timewords/words/text/phrases'
import { calendars, dateText } from './calendar'
import { type Distance, distanceOf, isPastThreshold } from './distance'
import type { RelativeOptions } from './options'
import { planOf } from './plan'
import { compileWriter, type Writer } from './writer'

const NUMERIC = ['auto', 'always'] as const

const writers = /* @__PURE__ */ formatters(relativeWords, compileWriter)

/** Turns the outcome into a string or into parts. */
interface Output<Result> {
  plain(text: string): Result
  words(writer: Writer, distance: Distance, usesDayWords: boolean): Result
}

export const AS_TEXT: Output<string> = {
  plain: (text) => text,
  words: (writer, distance, usesDayWords) => writer.text(distance, usesDayWords),
}

export const AS_PARTS: Output<Part[]> = {
  plain: literal,
  words: (writer, distance, usesDayWords) => writer.parts(distance, usesDayWords),
}

export function relativeTime<Result>(
  context: Context,
  value: unknown,
  options: RelativeOptions,
  output: Output<Result>,
): Result {
  const { settings } = context
  const plan = planOf(options, settings)
  const width = oneOf('unitDisplay', options.unitDisplay, WIDTHS) ?? 'long'
  const usesDayWords = oneOf('numeric', options.numeric, NUMERIC) !== 'always'
  const timeZone = options.timeZone ?? settings.timeZone
  const zone = zoneOf(timeZone)
  const now = readNow(options.now ?? settings.now, zone)
  const moment = momentOrNothing(context, value, zone)
  if (!moment) return output.plain('')

  if (isPastThreshold(moment, now, zone, plan)) {
    const { absoluteFormat: format, locale } = options
    return output.plain(
      format
        ? formatWithIntl(context, moment, format, locale, format.timeZone ?? timeZone)
        : dateText(calendars.get(context, locale, ''), moment, now, zone),
    )
  }

  const writer = writers.get(context, options.locale, width, width)
  let distance = distanceOf(moment, now, zone, plan)
  // One unit is better than bad grammar.
  if (distance.rest && !writer.canList(distance))
    distance = distanceOf(moment, now, zone, { ...plan, maxUnits: 1 })
  return output.words(writer, distance, usesDayWords)
}
