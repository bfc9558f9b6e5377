import type { PluralForms, Width } from '@timewords/core'
import type { ListSeparators } from '@timewords/core/table'
import { UNIT_NAMES, type Unit } from '@timewords/time/units'

/** Expands "pair|middle|end", or one separator for all three. */
export function expandList(compact: string): ListSeparators {
  const [pair, middle = pair, end = pair] = compact.split('|')
  return { pair, start: middle, middle, end }
}

/**
 * Expands units written as "one|other|many;…" from years down, each the text after the number.
 * `frame` holds the rest of the phrase, with # for the number and its unit.
 */
export function expandUnits<Name extends string>(compact: string, frame = '#'): Record<Name, PluralForms> {
  const entries = compact.split(';').map((forms, unit) => {
    const [one, other = one, many = other] = forms.split('|').map((form) => frame.replace('#', `{0}${form}`))
    return [UNIT_NAMES[unit], { one, other, many }]
  })
  return Object.fromEntries(entries)
}

/** A table's section from a rule for its patterns, in a language with one singular and one plural. */
export function expandRule<Name extends string>(
  rule: (width: Width, unit: Unit, count: number) => string,
  sign = 1,
) {
  const inWidth = (width: Width) =>
    Object.fromEntries(
      UNIT_NAMES.map((name, unit) => [
        name,
        { one: rule(width, unit, sign), other: rule(width, unit, 2 * sign) },
      ]),
    ) as Record<string, PluralForms> as Record<Name, PluralForms>
  return { long: inWidth('long'), short: inWidth('short'), narrow: inWidth('narrow') }
}
