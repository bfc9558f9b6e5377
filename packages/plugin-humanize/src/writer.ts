import { recall, remember, smallTexts } from '@timewords/cache'
import type { Part, PluralForms, Width } from '@timewords/core'
import { separatorBeforeLabel } from '@timewords/locales/rules/lists'
import type { Amounts } from '@timewords/time/arithmetic/amounts'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { largestIn, withoutLargest } from '@timewords/time/arithmetic/unit-set'
import { singular, UNIT_NAMES, type Unit } from '@timewords/time/units'
import type { ListKind } from '@timewords/words/sources/list-words'
import type { UnitWords } from '@timewords/words/sources/unit-words'
import { pluralForm } from '@timewords/words/text/forms'
import { joinerOf, PLACES, type Place, placeOf } from '@timewords/words/text/lists'
import { fill, fillParts, literal } from '@timewords/words/text/phrases'
import { compileShortcut, type Shortcut } from './shortcut'

/** The options that concern words, checked. */
export interface Style {
  width: Width
  list: ListKind
  /** Forms that take the place of the locale's, by unit. */
  forms: (PluralForms | undefined)[]
}

/** Puts amounts into the words of one locale and style. */
export interface Writer {
  shortcut: Shortcut
  text(amounts: Amounts): string
  parts(amounts: Amounts): Part[]
}

/** As in Intl, the space around a unit's name is a part of its own. */
const nameParts = (text: string, unit: Unit): Part[] =>
  text
    .split(/(\S.*\S|\S)/)
    .flatMap((value, index) =>
      value ? { type: index % 2 ? 'unit' : 'literal', value, unit: singular(unit) } : [],
    )

export function compileWriter(words: UnitWords, { width, list, forms }: Style): Writer {
  const { numbers } = words
  const joiner = joinerOf(words, list, width)
  const { suffix } = joiner
  const before = (place: Place, item: string) =>
    separatorBeforeLabel(words.language, joiner.before(place, item), item)

  function pattern(unit: Unit, count: Count): string {
    const own = forms[unit]
    return own === undefined ? words.pattern(width, unit, +count) : pluralForm(own, words, +count)
  }

  // Each phrase is remembered together with the separator before it, so a call only joins a few strings.
  const items = PLACES.map((place) =>
    UNIT_NAMES.map((_, unit) =>
      smallTexts((count: Count) => {
        const text = fill(pattern(unit, count), count, numbers)
        return before(place, text) + text
      }),
    ),
  )

  const partsByUnit = UNIT_NAMES.map((_, unit) =>
    remember(
      (count: Count) =>
        fillParts(pattern(unit, count), count, unit, numbers, (text) => nameParts(text, unit)),
      1000,
    ),
  )

  return {
    shortcut: compileShortcut(items, pattern, before, numbers, suffix),

    text({ negative, counts, units }) {
      let text = negative ? numbers.minus : ''
      let index = 0
      for (let rest = units; rest; index++) {
        const unit = largestIn(rest)
        rest = withoutLargest(rest)
        text += recall(items[PLACES.indexOf(placeOf(index, !rest))][unit], counts[unit] ?? 0)
      }
      return index > 1 ? text + suffix : text
    },

    parts({ negative, counts, units }) {
      const parts: Part[] = negative
        ? [{ type: 'minusSign', value: numbers.minus, unit: singular(largestIn(units)) }]
        : []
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
    },
  }
}
