import type { Context } from '@timewords/core'
import { checkOptions, optionsOf } from '@timewords/core/options'
import { lengthsOf } from '@timewords/time/arithmetic/unit-lengths'
import { wholeFields } from '@timewords/time/arithmetic/whole-fields'
import { calendarDayOf } from '@timewords/time/calendar/wall-time'
import { MAX_EPOCH_MS, zoneOf } from '@timewords/time/calendar/zone'
import { readNow } from '@timewords/time/read/moment'
import { UNIT_NAMES } from '@timewords/time/units'
import { formatters } from '@timewords/words/locale/formatters'
import { fail, inputOf, textOf } from '@timewords/words/reading/input'
import { readDurationIn } from '../duration/read-text'
import { PARSE_RELATIVE_OPTIONS, type ParseRelativeOptions } from '../options'
import { languages } from '../vocabulary/languages'
import type { Vocabulary } from '../vocabulary/vocabulary'
import { compileGrammar, type Grammar } from './dictionary/grammar'
import { compileDictionary } from './dictionary/relative'
import { dateWords, momentWords } from './dictionary/source'
import { readMoment } from './read-moment'
import type { Reader } from './reader'

const dictionaries = /* @__PURE__ */ formatters(momentWords, compileDictionary)
const grammars = /* @__PURE__ */ formatters(dateWords, compileGrammar)

export function parseRelative(this: Context, text: unknown, given?: ParseRelativeOptions): Date {
  const options = optionsOf(given)
  const { settings } = this
  const { locale } = options
  const { tense } = checkOptions(PARSE_RELATIVE_OPTIONS, options)
  const lengths = lengthsOf(options.unitLengths ?? settings.unitLengths)
  const zone = zoneOf(options.timeZone ?? settings.timeZone)
  const now = readNow(options.now ?? settings.now, zone)
  const original = textOf(text)
  const dictionary = dictionaries.get(this, locale, '')
  // The line above has reported an unsupported locale, so later lookups must not report it again.
  const silent: Context = { ...this, report() {} }

  let grammar: Grammar
  let vocabulary: Vocabulary
  const reader: Reader = {
    dictionary,
    getGrammar: () => (grammar ??= grammars.get(silent, locale, '', dictionary)),
    getVocabulary: () => (vocabulary ??= languages.get(silent, locale, '').vocabulary()),
    duration(source, start, end) {
      const fields = readDurationIn(silent, source, start, end, locale)
      const { negative, counts } = wholeFields({ fields, asGiven: true }, lengths)
      return UNIT_NAMES.map((_, unit) => Number(counts[unit] ?? 0) * (negative ? -1 : 1))
    },
    now,
    today: calendarDayOf(now, zone),
    zone,
    sign: tense ? (tense === 'past' ? -1 : 1) : 0,
  }
  const input = inputOf(original, dictionary.digits)
  const epochMs = readMoment(reader, input)
  return Math.abs(epochMs) <= MAX_EPOCH_MS
    ? new Date(epochMs)
    : fail(input, 'out-of-range', 0, 'it is beyond the 270,000 years that a Date can store')
}
