import type { CallSettings, PluralForms, RoundingMode, UnitName } from '@timewords/core'
import type { GrammaticalCase } from '@timewords/core/sections/cases'
import type { StyleOptions } from '@timewords/words/text/style'

/** What `humanize` and `humanizeToParts` take. */
export interface HumanizeOptions extends CallSettings, StyleOptions {
  /** The grammatical case that the sentence needs: German "seit 3 Tagen" is `'dative'`. The forms come from a table. */
  case?: GrammaticalCase | undefined
  /** Spread an object or ISO string over units as milliseconds are: 75 minutes become 1 hour and 15. */
  balance?: boolean | undefined
  largestUnit?: UnitName | undefined
  smallestUnit?: UnitName | undefined
  /** The only units that may appear. */
  units?: readonly UnitName[] | undefined
  /** A window of this many consecutive units from the largest non-zero one. The rest is rounded into it. */
  maxUnits?: number | undefined
  /** Default `'halfExpand'`. */
  roundingMode?: RoundingMode | undefined
  /** The most decimals on the last unit, up to 9. Default 2, or 0 with `smallestUnit`, `units`, `maxUnits` or `approximate`. */
  fractionDigits?: number | undefined
  /** Leave zeros out (default), keep those between non-zero units, or keep trailing ones too. */
  zeros?: 'omit' | 'inner' | 'keep' | undefined
  /** The fewest, largest units within 10% of the truth. */
  approximate?: boolean | undefined
  /** Your own pattern for a unit: `{ hours: { one: '{0} hr', other: '{0} hrs' } }`. */
  labels?: { readonly [Unit in UnitName]?: PluralForms } | undefined
}
