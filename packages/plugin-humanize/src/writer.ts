import { recall, smallTexts } from '@timewords/cache'
import type { Part, PluralForms, Width } from '@timewords/core'
import type { Amounts } from '@timewords/time/arithmetic/amounts'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { largestIn, listUnits, withoutLargest } from '@timewords/time/arithmetic/unit-set'
import { singular, UNIT_COUNT, UNIT_NAMES, type Unit } from '@timewords/time/units'
import { pluralForm } from '@timewords/words/sources/grammar'
import type { UnitWords } from '@timewords/words/sources/unit-words'
import { joinerOf, PLACES, placeOf } from '@timewords/words/text/lists'
import { fill, fillParts, literal } from '@timewords/words/text/phrases'

/** The options that concern words, checked. */
export interface Style {
  unitDisplay: Width
  listStyle: Width
  /** By unit. */
  labels: (PluralForms | undefined)[] | undefined
}

/** Puts amounts into the words of one locale and style. */
export interface Writer {
  text(amounts: Amounts): string
  parts(amounts: Amounts): Part[]
}

/** As in Intl, the space around a unit's name is a part of its own. */
function nameParts(text: string, unit: Unit): Part[] {
  const name = text.trim()
  const start = name ? text.indexOf(name) : 0
  const parts: Part[] = [
    ...literal(text.slice(0, start)),
    { type: 'unit', value: name },
    ...literal(text.slice(start + name.length)),
  ]
  return parts.filter((part) => part.value).map((part) => ({ ...part, unit: singular(unit) }))
}

export function compileWriter(words: UnitWords, { unitDisplay, listStyle, labels }: Style): Writer {
  const { numbers } = words
  const joiner = joinerOf(words, listStyle, unitDisplay)
  const { suffix } = joiner

  function pattern(unit: Unit, count: Count): string {
    const label = labels?.[unit]
    return label === undefined ? words.pattern(unitDisplay, unit, +count) : pluralForm(label, words, +count)
  }

  const phrase = (unit: Unit, count: Count) => fill(pattern(unit, count), count, numbers)

  // Each phrase is remembered together with the separator before it, so a call only joins a few strings.
  const items = PLACES.flatMap((place) =>
    UNIT_NAMES.map((_, unit) =>
      smallTexts((count: Count) => {
        const text = phrase(unit, count)
        return joiner.before(place, text) + text
      }),
    ),
  )

  return {
    text({ negative, counts, units }) {
      let text = negative ? numbers.minus : ''
      let index = 0
      for (let rest = units; rest; index++) {
        const unit = largestIn(rest)
        rest = withoutLargest(rest)
        text += recall(items[placeOf(index, !rest) * UNIT_COUNT + unit], counts[unit] ?? 0)
      }
      return suffix && index > 1 ? text + suffix : text
    },

    parts({ negative, counts, units }) {
      const shown = listUnits(units)
      const parts = shown.flatMap((unit, index) => {
        const count = counts[unit] ?? 0
        const separator = joiner.before(placeOf(index, index === shown.length - 1), phrase(unit, count))
        return [
          ...literal(separator),
          ...fillParts(pattern(unit, count), count, unit, numbers, (text) => nameParts(text, unit)),
        ]
      })
      if (negative) parts.unshift({ type: 'minusSign', value: numbers.minus, unit: singular(shown[0]) })
      return shown.length > 1 ? [...parts, ...literal(suffix)] : parts
    },
  }
}
