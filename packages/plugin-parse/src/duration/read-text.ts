import type { Context, Locale } from '@timewords/core'
import { oneOf } from '@timewords/core/options'
import { largestIn, only } from '@timewords/time/arithmetic/unit-set'
import { isInRange } from '@timewords/time/read/duration'
import { readIsoDuration } from '@timewords/time/read/iso-duration'
import { DAYS, HOURS, MINUTES, type Unit, unitOption } from '@timewords/time/units'
import type { Fields } from '@timewords/time/values'
import { formatters } from '@timewords/words/locale/formatters'
import { fail, type Input, inputOf, textOf } from '@timewords/words/reading/input'
import { durationWords } from '@timewords/words/sources/duration-words'
import type { ParseOptions } from '../options'
import { compileVocabulary, type Vocabulary } from '../vocabulary/compile'
import { scan } from './scan'
import { settleUnits } from './settle'
import { readShorthand } from './shorthand'
import { applySigns } from './signs'
import { readTerms, type Term } from './terms'

const CLOCKS = ['h:mm', 'm:ss'] as const

const vocabularies = /* @__PURE__ */ formatters(durationWords, compileVocabulary)

/** The unit of a clock's first field. */
function clockUnit(input: Input, { clock, units, start }: Term, setting: ParseOptions['clock']): Unit {
  const { length } = clock as number[]
  const named = units ? largestIn(units) : undefined
  const unit =
    length === 4
      ? DAYS
      : length === 3
        ? HOURS
        : (named ?? (setting && (setting === 'h:mm' ? HOURS : MINUTES)))
  if (unit === undefined)
    fail(
      input,
      'ambiguous',
      start,
      "it may be hours or minutes; add the seconds or a unit, or set clock to 'h:mm' or 'm:ss'",
    )
  if (named !== undefined && (named !== unit || (named !== HOURS && named !== MINUTES))) {
    fail(input, 'syntax', start, "a clock's unit must be that of its first field, hours or minutes")
  }
  return unit
}

/** The unit of a number without one: "1h30" ends in minutes and "2m15" in seconds. */
function impliedUnit(input: Input, terms: Term[], index: number, defaultUnit: Unit | undefined): Unit {
  const { count, start, followsJoin, sign } = terms[index]
  if (terms.length === 1 && (defaultUnit !== undefined || count === 0)) return defaultUnit ?? HOURS
  const previous = terms[index - 1]
  const followsWhole =
    previous && !previous.clock && Number.isInteger(previous.count) && !followsJoin && !sign
  const isLastField = index === terms.length - 1 && Number.isInteger(count) && count < 60
  if (followsWhole && isLastField && previous.units & (only(HOURS) | only(MINUTES)))
    return largestIn(previous.units) + 1
  return fail(
    input,
    'missing-unit',
    start,
    `give ${count} a unit such as h, min or s${terms.length === 1 ? ', or set defaultUnit' : ''}`,
  )
}

function add(fields: Fields, unit: Unit, count: number): void {
  const sum = (fields[unit] ?? 0) + count
  // 0.1 and 0.2 make 0.3.
  fields[unit] = sum === count || Number.isInteger(sum) ? sum : Number(sum.toPrecision(15))
}

function fieldsOf(
  input: Input,
  terms: Term[],
  defaultUnit: Unit | undefined,
  clock: ParseOptions['clock'],
): Fields {
  settleUnits(input, terms)
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index]
    if (!term.units && !term.clock) term.units = only(impliedUnit(input, terms, index, defaultUnit))
  }
  applySigns(input, terms)
  const fields: Fields = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  for (const term of terms) {
    if (!term.clock) add(fields, largestIn(term.units), term.sign * term.count)
    else {
      const first = clockUnit(input, term, clock)
      for (const [index, count] of term.clock.entries()) add(fields, first + index, term.sign * count)
    }
  }
  return fields
}

const STARTS_LIKE_ISO = /^ *[-+]?p(t|-?\d| *$)/

function readInFull(
  input: Input,
  vocabulary: Vocabulary,
  defaultUnit: Unit | undefined,
  clock: ParseOptions['clock'],
): Fields {
  const { text } = input.folded
  const fields = STARTS_LIKE_ISO.test(text)
    ? (readIsoDuration(text.trim().replace(/\.$/, '')) ??
      fail(input, 'syntax', text.indexOf('p'), 'write ISO 8601 in the order P1Y2M3W4DT5H6M7S'))
    : fieldsOf(input, readTerms(input, scan(input, vocabulary), vocabulary), defaultUnit, clock)
  return isInRange(fields)
    ? fields
    : fail(input, 'out-of-range', 0, 'keep it under 2^53 seconds, and under 2^32 years, months or weeks')
}

/** Reads a duration from text: the fields as written, or an error with the place of the fault. */
export function readText(context: Context, value: unknown, options: ParseOptions): Fields {
  const defaultUnit = unitOption('defaultUnit', options.defaultUnit)
  const clock = oneOf('clock', options.clock, CLOCKS)
  const original = textOf(value)
  const vocabulary = vocabularies.get(context, options.locale, '')
  return (
    readShorthand(original, vocabulary.shorthand) ??
    readInFull(inputOf(original, vocabulary.digits), vocabulary, defaultUnit, clock)
  )
}

/** Reads the duration that fills `text` from `start` to `end`. An error quotes the whole text, and points into it. */
export function readDurationIn(
  context: Context,
  text: string,
  start: number,
  end: number,
  locale: Locale | undefined,
): Fields {
  const vocabulary = vocabularies.get(context, locale, '')
  return readInFull(inputOf(text, vocabulary.digits, start, end), vocabulary, undefined, undefined)
}
