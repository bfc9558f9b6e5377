import type { Context } from '@timewords/core'
import { invalid } from '@timewords/core/errors'
import { rejectUndeclared } from '@timewords/core/mini'
import { checkOptions, optionsKey } from '@timewords/core/options'
import type { NumberSymbols } from '@timewords/core/table'
import { ENGLISH_NUMBERS, englishRelative } from '@timewords/locales/built-in/english'
import { SECONDS, YEARS } from '@timewords/time/units'
import { type MiniSource, miniFormatters } from '@timewords/words/locale/mini-formatters'
import { intlPhrases, type Phrases, tablePhrases } from '@timewords/words/sources/relative-phrases'
import { capitalize } from '@timewords/words/text/capitalize'
import { fill } from '@timewords/words/text/phrases'
import { type StyleOptions, WIDTH_OPTIONS, widthOf } from '@timewords/words/text/style'
import { distanceOf, type Term } from '../distance'
import { FULL_ONLY_OPTIONS } from '../generated/options'
import { createTermWriter, type WordOptions } from '../term'
import { MINI_OPTIONS, type RelativeMiniOptions } from './options'
import { readMoment, requireFull, zoneOf } from './read'

const withNumbers =
  (patterns: Phrases, numbers: NumberSymbols): Phrases =>
  (width, unit, count, inWords) =>
    fill(patterns(width, unit, count, inWords), Math.abs(count), numbers)

const source: MiniSource<Phrases> = {
  fromTable: (table) => table.relative && withNumbers(tablePhrases(table, table.relative), table.numbers),
  fromIntl: intlPhrases,
  english: /* @__PURE__ */ withNumbers(englishRelative, ENGLISH_NUMBERS),
}

function compileWriter(phrase: Phrases, style: StyleOptions) {
  const write = createTermWriter(phrase, widthOf(style))
  return (term: Term, options: WordOptions, tag: string) =>
    options.capitalize ? capitalize(write(term, options), tag) : write(term, options)
}

const writers = /* @__PURE__ */ miniFormatters(source, compileWriter, requireFull)
const onUndeclared = /* @__PURE__ */ rejectUndeclared(MINI_OPTIONS, FULL_ONLY_OPTIONS, requireFull)

export function relativeTime(context: Context, value: unknown, options: RelativeMiniOptions): string {
  const { settings } = context
  const checked = checkOptions(MINI_OPTIONS, options, onUndeclared)
  const zone = zoneOf(options.timeZone ?? settings.timeZone)
  const clock = options.now ?? settings.now ?? Date.now
  const now = readMoment(typeof clock === 'function' ? clock() : clock, zone) ?? requireFull('now', clock)
  const moment = readMoment(value, zone)
  if (!moment) {
    context.report(invalid('date', value, 'a valid date'))
    return ''
  }

  const { smallestUnit: smallest = SECONDS, tense } = checked
  const write = writers.get(context, options.locale, optionsKey(WIDTH_OPTIONS, checked), checked)
  return write(context, distanceOf(moment, now, zone, { largest: YEARS, smallest, tense }), checked)
}
