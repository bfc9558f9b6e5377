import type { Context } from '@timewords/core'
import { invalid } from '@timewords/core/errors'
import type { NumberSymbols } from '@timewords/core/table'
import { ENGLISH_NUMBERS, englishRelative } from '@timewords/locales/built-in/english'
import { unitNamed, YEARS } from '@timewords/time/units'
import { miniWords } from '@timewords/words/locale/mini-words'
import { intlPhrases, type Phrases, tablePhrases } from '@timewords/words/sources/relative-phrases'
import { fill } from '@timewords/words/text/phrases'
import { widthOf } from '@timewords/words/text/style'
import { distanceOf } from '../distance'
import { sayTerm } from '../word'
import { type RelativeMiniOptions, refuse } from './options'
import { readMoment, zoneOf } from './read'

const withNumbers =
  (patterns: Phrases, numbers: NumberSymbols): Phrases =>
  (width, unit, count, inWords) =>
    fill(patterns(width, unit, count, inWords), Math.abs(count), numbers)

const withWords = /* @__PURE__ */ miniWords<Phrases>(
  (table) => table.relative && withNumbers(tablePhrases(table, table.relative), table.numbers),
  intlPhrases,
  /* @__PURE__ */ withNumbers(englishRelative, ENGLISH_NUMBERS),
  refuse,
)

export function relativeTime(context: Context, value: unknown, options: RelativeMiniOptions): string {
  const { settings } = context
  const zone = zoneOf(options.timeZone ?? settings.timeZone)
  const clock = options.now ?? settings.now ?? Date.now
  const now = readMoment(typeof clock === 'function' ? clock() : clock, zone) ?? refuse('now', clock)
  const moment = readMoment(value, zone)
  if (!moment) {
    context.report(invalid('date', value, 'a real date'))
    return ''
  }

  const smallest = unitNamed(options.smallestUnit ?? 'second')
  const distance = distanceOf(moment, now, zone, { largest: YEARS, smallest, tense: options.tense })
  return withWords(context, options.locale ?? settings.locale, (phrase) =>
    sayTerm(phrase, widthOf(options), distance, options),
  )
}
