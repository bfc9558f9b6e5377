import type { PluralForms } from '../forms'
import type { DurationUnit } from '../values'

/** A grammatical case, as Unicode CLDR names it. */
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

/** The long unit patterns for each grammatical case. Only the units that differ from their plain form are listed. */
export type CasesTable = { [Case in GrammaticalCase]?: { [Unit in DurationUnit]?: PluralForms } }
