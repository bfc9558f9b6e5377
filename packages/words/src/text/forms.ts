import type { LocaleTable, PluralForms, Width } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import type { ByWidth } from '@timewords/core/forms'
import { UNIT_NAMES, type Unit } from '@timewords/time/units'

export const WIDTHS: readonly Width[] = ['long', 'short', 'narrow']

/** The text for a count of a unit: a pattern such as "{0} hours", or from Intl the whole phrase. */
export type Patterns = (width: Width, unit: Unit, count: number) => string

export function inWidth<Value>({ long, short = long, narrow = short }: ByWidth<Value>, width: Width): Value {
  return width === 'long' ? long : width === 'short' ? short : narrow
}

export function pluralForm(
  forms: PluralForms,
  { plural }: Pick<LocaleTable, 'plural'>,
  count: number,
): string {
  if (typeof forms === 'string') return forms
  return (count % 1 ? forms.fraction : undefined) ?? forms[plural(count)] ?? forms.other
}

/** The patterns in one section of a table. */
export const patternsIn =
  (table: LocaleTable, section: ByWidth<Record<string, PluralForms>>): Patterns =>
  (width, unit, count) => {
    const name = UNIT_NAMES[unit]
    const forms =
      inWidth(section, width)[name] ??
      section.long[name] ??
      rejectOption('table', table.tag, `a table with ${name}`)
    return pluralForm(forms, table, Math.abs(count))
  }
