import type { CallSettings, Context } from '@timewords/core'
import { invalid } from '@timewords/core/errors'
import { millisecondsIn } from '@timewords/time/arithmetic/total'
import { lengthsOf } from '@timewords/time/arithmetic/unit-lengths'
import { only, smallestIn } from '@timewords/time/arithmetic/unit-set'
import { reportBadValue } from '@timewords/time/read/bad-value'
import { readDuration } from '@timewords/time/read/duration'
import { countIn, rangeGrammar } from '@timewords/words/sources/count-forms'
import type { UnitWords } from '@timewords/words/sources/unit-words'
import { capitalize } from '@timewords/words/text/capitalize'
import { formatNumber } from '@timewords/words/text/numbers'
import { signsOf } from '@timewords/words/text/signs'
import type { Measure, Measured } from './measure'
import type { CheckedOptions } from './options'
import type { Writer } from './writer'

/** Measures both ends. A range that is reversed, or has a bad end, is reported and counts as zero. */
export function measureRange(
  context: Context,
  ends: unknown[],
  options: CallSettings,
  measure: Measure,
): Measured[] {
  const lengths = lengthsOf(options.unitLengths ?? context.settings.unitLengths)
  try {
    const [from, to] = ends.map((end) => readDuration(end, options.timeZone ?? context.settings.timeZone))
    if (millisecondsIn(from, lengths) > millisecondsIn(to, lengths))
      throw invalid('duration', ends, 'a start that is no greater than the end', 'range')
    return [measure(from, lengths), measure(to, lengths)]
  } catch (error) {
    reportBadValue(context, error)
    return [measure(0, lengths), measure(0, lengths)]
  }
}

export function compileRangeWriter(words: UnitWords, options: CheckedOptions, writer: Writer) {
  const { separator, plural } = rangeGrammar(words)
  // As in Intl, the separator gets spaces when more than bare numbers stand beside it.
  const spaced = /^\s/.test(separator) ? separator : ` ${separator} `
  const { minus, plus } = signsOf(words.numbers, options)
  const signOf = ({ negative }: Measured) => (negative ? minus : plus)
  const countOf = ({ counts, units }: Measured) => counts[smallestIn(units)] ?? 0
  const numberOf = (end: Measured) => signOf(end) + formatNumber(countOf(end), words.numbers)

  /** "2–5 hours". Nothing, unless both ends are one and the same unit. Zero is a count of any unit. */
  function withOneUnit(from: Measured, to: Measured): string | undefined {
    const unit = smallestIn((to.nonZero ? to : from).units)
    if ([from, to].some((end) => end.isLimit || (end.nonZero && end.units !== only(unit)))) return undefined
    const sample = countIn(words, plural(countOf(from), countOf(to)), +countOf(to))
    const pieces = writer.pattern(unit, sample).split('{0}')
    // A pattern may have no place for numbers, as a dual does.
    if (pieces.length < 2) return undefined
    return pieces.join(numberOf(from) + (signOf(from) ? spaced : separator) + numberOf(to))
  }

  return (from: Measured, to: Measured): string => {
    const start = writer.innerText(from)
    const end = writer.innerText(to)
    const isOne = start === end && from.negative === to.negative
    const text = isOne ? start : (withOneUnit(from, to) ?? start + spaced + end)
    return options.capitalize ? capitalize(text, words.language) : text
  }
}
