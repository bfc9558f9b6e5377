import type { LocaleTable } from '@timewords/core'
import { UNITS } from '../generated/built-in/units'
import { type BuiltInLanguage, basics } from './basics'
import { expandUnits } from './compact'

/** The slice of a built-in table that durations need. */
export function builtInUnits(language: BuiltInLanguage): LocaleTable {
  const [long, short, narrow = short] = UNITS[language].map((compact) => expandUnits(compact as string))
  return { ...basics(language), units: { long, short, narrow } }
}
