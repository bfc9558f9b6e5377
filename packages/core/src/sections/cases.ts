import type { PluralForms } from '../forms'
import type { DurationUnit } from '../values'

/** The grammatical cases that CLDR has units in, by its names. */
export type GrammaticalCase =
  | 'nominative'
  | 'ablative'
  | 'accusative'
  | 'dative'
  | 'elative'
  | 'ergative'
  | 'genitive'
  | 'illative'
  | 'instrumental'
  | 'locative'
  | 'oblique'
  | 'partitive'
  | 'prepositional'
  | 'sociative'
  | 'terminative'
  | 'translative'
  | 'vocative'

/** The long units in each case, for those that differ from their plain form. */
export type CasesTable = { [Case in GrammaticalCase]?: { [Unit in DurationUnit]?: PluralForms } }
