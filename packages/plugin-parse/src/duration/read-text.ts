import type { Context, Locale } from '@timewords/core'
import { type Checked, checkOptions } from '@timewords/core/options'
import { largestIn, only } from '@timewords/time/arithmetic/unit-set'
import { isInRange } from '@timewords/time/read/duration'
import { readIsoDuration } from '@timewords/time/read/iso-duration'
import type { Unit } from '@timewords/time/units'
import type { Fields } from '@timewords/time/values'
import { fail, type Input, inputOf, textOf } from '@timewords/words/reading/input'
import { PARSE_OPTIONS, type ParseOptions } from '../options'
import { languages } from '../vocabulary/languages'
import type { Vocabulary } from '../vocabulary/vocabulary'
import { rejectNonDurations, resolveAmbiguities } from './ambiguities'
import { clockUnit, impliedUnit } from './implied-units'
import { rejectLookalikes } from './lookalikes'
import { resolveUnits } from './resolve-units'
import { englishShorthand, isPlainEnglish, readShorthand, sharedShorthand } from './shorthand'
import { applySigns } from './signs'
import { readTerms } from './terms'
import { tokenize } from './tokenize'

/** The checked options, and the context of the text. */
interface ReadOptions extends Checked<typeof PARSE_OPTIONS> {
  /** Whether it stands in a phrase such as "… ago". */
  isInTense?: boolean
}

/** 0.1 and 0.2 make 0.3. */
const roundFloatError = (count: number) => (Number.isInteger(count) ? count : Number(count.toPrecision(15)))

function add(fields: Fields, unit: Unit, count: number): void {
  fields[unit] = fields[unit] ? roundFloatError(fields[unit] + count) : count + 0
}

function readWords(input: Input, vocabulary: Vocabulary, options: ReadOptions): Fields {
  const { clock, isInTense } = options
  rejectNonDurations(input, vocabulary)
  const terms = readTerms(input, tokenize(input, vocabulary), vocabulary)
  resolveUnits(input, terms)
  rejectLookalikes(input, terms, vocabulary)
  resolveAmbiguities(input, terms, isInTense)
  terms.forEach((term, index) => {
    if (!term.units && !term.clock) term.units = only(impliedUnit(input, terms, index, vocabulary, options))
  })
  applySigns(input, terms)

  const fields: Fields = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  for (const term of terms) {
    const scale = term.name?.word?.scale ?? 1
    const count = scale === 1 ? term.count : roundFloatError(term.count * scale)
    if (!term.clock) add(fields, largestIn(term.units), term.sign * count)
    else {
      const first = clockUnit(input, term, clock)
      for (const [index, field] of term.clock.entries()) add(fields, first + index, term.sign * field)
    }
  }
  return fields
}

const STARTS_LIKE_ISO = /^ *[-+]?p(t|[-+]?\d| *$)/

function readIsoOrWords(input: Input, vocabulary: Vocabulary, options: ReadOptions): Fields {
  const { text } = input.folded
  const fields = STARTS_LIKE_ISO.test(text)
    ? (readIsoDuration(text.trim().replace(/\.$/, '')) ??
      fail(input, 'syntax', text.indexOf('p'), 'write ISO 8601 in the order P1Y2M3W4DT5H6M7S'))
    : readWords(input, vocabulary, options)
  return isInRange(fields)
    ? fields
    : fail(
        input,
        'out-of-range',
        0,
        'the duration must be under 2^53 seconds, and under 2^32 years, months or weeks',
      )
}

/** Reads a duration from text: the fields as written, or an error with a position. */
export function readText(context: Context, value: unknown, options: ParseOptions): Fields {
  const checked = checkOptions(PARSE_OPTIONS, options)
  const text = textOf(value)
  const english =
    isPlainEnglish(options.locale ?? context.settings.locale) && readShorthand(text, englishShorthand())
  if (english) return english
  const language = languages.get(context, options.locale, '')
  const shared = language.sharesShorthand && readShorthand(text, sharedShorthand())
  if (shared) return shared
  const vocabulary = language.vocabulary()
  return (
    readShorthand(text, vocabulary.shorthand) ??
    readIsoOrWords(inputOf(text, vocabulary.digits), vocabulary, checked)
  )
}

/** Reads the duration inside a phrase, from `start` to `end` of `text`. An error quotes the whole text, and points into it. */
export function readDurationIn(
  context: Context,
  text: string,
  start: number,
  end: number,
  locale: Locale | undefined,
): Fields {
  const vocabulary = languages.get(context, locale, '').vocabulary()
  return readIsoOrWords(inputOf(text, vocabulary.digits, start, end), vocabulary, { isInTense: true })
}
