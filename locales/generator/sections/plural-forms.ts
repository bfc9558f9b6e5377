import type { PluralCategory, PluralForms } from '@timewords/core'
import type { Tree } from '../cldr/data'

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'] as const

export type Forms = { [Category in PluralCategory]?: string }

/** The patterns whose keys are `prefix` and a plural category. */
export const formsAt = (patterns: Tree, prefix: string): Forms =>
  Object.fromEntries(
    CATEGORIES.map((category) => [category, patterns[prefix + category]]).filter(([, pattern]) => pattern),
  )

/** Leaves out the categories that would fall back to the same. */
export function compactForms(forms: Forms): PluralForms {
  const other = forms.other as string
  const own = CATEGORIES.map((category) => [category, forms[category]]).filter(
    ([, pattern]) => pattern && pattern !== other,
  )
  return own.length > 0 ? { ...Object.fromEntries(own), other } : other
}
