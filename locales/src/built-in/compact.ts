import type { PluralForms } from '@timewords/core'
import type { ListSeparators } from '@timewords/core/table'
import { UNIT_NAMES } from '@timewords/time/units'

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
