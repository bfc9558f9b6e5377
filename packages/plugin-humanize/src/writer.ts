import { memoize } from '@timewords/cache'
import type { LocaleTable, Part, TimewordsError } from '@timewords/core'
import { invalid } from '@timewords/core/errors'
import { LANGUAGES_BY_CASE } from '@timewords/locales/generated/cases'
import { separatorBeforeLabel } from '@timewords/locales/rules/lists'
import type { Amounts } from '@timewords/time/arithmetic/amounts'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { largestIn, withoutLargest } from '@timewords/time/arithmetic/unit-set'
import { singular, UNIT_NAMES, type Unit } from '@timewords/time/units'
import { tablesFor } from '@timewords/words/locale/chain'
import { countIn, shownPlural } from '@timewords/words/sources/count-forms'
import type { UnitWords } from '@timewords/words/sources/unit-words'
import { capitalize, capitalizeParts } from '@timewords/words/text/capitalize'
import { pluralForm } from '@timewords/words/text/forms'
import { joinerOf, type Place, placeOf } from '@timewords/words/text/lists'
import { fill, fillParts, literal } from '@timewords/words/text/phrases'
import { signParts, signsOf } from '@timewords/words/text/signs'
import { listKindOf, widthOf } from '@timewords/words/text/style'
import { createListWriter } from './list-writer'
import type { Measured } from './measure'
import type { CheckedOptions } from './options'

/** Puts amounts into the words of one locale and style. */
export interface Writer {
  text(amounts: Measured): string
  parts(amounts: Measured): Part[]
  /** The text as it is inside a sentence, whatever `capitalize` says. */
  innerText(amounts: Measured): string
  /** Such as "{0} hours". */
  pattern(unit: Unit, count: Count): string
  /** Set if the `case` option needs a table that is not registered. */
  error: TimewordsError | undefined
}

const MAX_CACHED_PARTS = 1000

/** As in Intl, the space around a unit's name is a part of its own. */
const nameParts = (text: string, unit: Unit): Part[] =>
  text
    .split(/(\S.*\S|\S)/)
    .flatMap((value, index) =>
      value ? { type: index % 2 ? 'unit' : 'literal', value, unit: singular(unit) } : [],
    )

export function compileWriter(
  words: UnitWords,
  options: CheckedOptions,
  tables: readonly LocaleTable[],
): Writer {
  const { language, numbers, parent } = words
  const width = widthOf(options)
  // Only long units differ by case.
  const caseName = width === 'long' ? options.case : undefined
  const cases = words.cases ?? tablesFor(tables, parent)[0]?.cases
  const lacksCase = caseName && !cases && LANGUAGES_BY_CASE[caseName].split(' ').includes(language)
  const ownForms = UNIT_NAMES.map(
    (name, unit) => options.labels?.[unit] ?? (caseName && cases?.[caseName]?.[name]),
  )

  const categoryOf = shownPlural(words)

  function pattern(unit: Unit, count: Count): string {
    const own = ownForms[unit]
    // Only padded zeros can change the plural category of a number.
    const sample = options.minimumFractionDigits ? countIn(words, categoryOf(count), +count) : +count
    return own === undefined ? words.pattern(width, unit, sample) : pluralForm(own, words, sample)
  }

  const joiner = joinerOf(words, listKindOf(options), width)
  const { suffix } = joiner
  const before = (place: Place, item: string) =>
    separatorBeforeLabel(language, joiner.before(place, item), item)
  const phrase = (unit: Unit, count: Count) => fill(pattern(unit, count), count, numbers)
  const partsByUnit = UNIT_NAMES.map((_, unit) =>
    memoize(
      (count: Count) =>
        fillParts(pattern(unit, count), count, unit, numbers, (text) => nameParts(text, unit)),
      MAX_CACHED_PARTS,
    ),
  )

  const { lessThan } = options
  const signs = signsOf(numbers, options)
  const listText = createListWriter(phrase, { before, suffix }, signs.minus)

  function listParts({ counts, units }: Amounts): Part[] {
    const parts: Part[] = []
    let index = 0
    for (let rest = units; rest; index++) {
      const unit = largestIn(rest)
      rest = withoutLargest(rest)
      const known = partsByUnit[unit](counts[unit] ?? 0)
      const separator = before(placeOf(index, !rest), known[0]?.value ?? '')
      if (separator) parts.push({ type: 'literal', value: separator })
      // Copied, since the caller may change them.
      for (const { type, value, unit } of known) parts.push({ type, value, unit } as Part)
    }
    return index > 1 && suffix ? [...parts, ...literal(suffix)] : parts
  }

  function prefixedText(amounts: Measured): string {
    if (lessThan && amounts.isLimit) return lessThan.join(listText(amounts))
    return (amounts.negative ? '' : signs.plus) + listText(amounts)
  }

  function innerParts(amounts: Measured): Part[] {
    if (lessThan && amounts.isLimit)
      return lessThan.flatMap((text, index) => [...(index ? listParts(amounts) : []), ...literal(text)])
    return signParts(signs, amounts.negative, largestIn(amounts.units)).concat(listParts(amounts))
  }

  const innerText = lessThan || signs.plus ? prefixedText : listText

  return {
    error: lacksCase
      ? invalid('locale', parent, `its table from timewords/locales for the ${caseName} case`)
      : undefined,
    text: options.capitalize ? (amounts) => capitalize(innerText(amounts), language) : innerText,
    parts: options.capitalize ? (amounts) => capitalizeParts(innerParts(amounts), language) : innerParts,
    innerText,
    pattern,
  }
}
