import type { DurationUnit, PluralCategory, PluralForms } from '@timewords/core'
import type { Tree } from '../cldr/data'
import { rulesOf } from '../languages'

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

/** Adds the form for fractions, in a language that has one. It is taken from `plain`, because no case changes it. */
export function withFraction(
  tag: string,
  unit: DurationUnit,
  forms: PluralForms,
  plain = forms,
): PluralForms {
  const { fractions } = rulesOf(tag)
  if (!fractions || typeof plain === 'string') return forms
  const fraction = plain[fractions.except?.[unit] ?? fractions.like] ?? plain.other
  return { ...(typeof forms === 'string' ? { other: forms } : forms), fraction }
}
