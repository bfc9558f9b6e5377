import type { CallSettings, PluralForms, UnitName } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { limitLength } from '@timewords/core/limits'
import {
  BOOLEAN,
  type Checked,
  choice,
  type Option,
  type OptionsOf,
  wholeNumber,
} from '@timewords/core/options'
import type { GrammaticalCase } from '@timewords/core/sections/cases'
import { LANGUAGES_BY_CASE } from '@timewords/locales/generated/cases'
import { unitListOption } from '@timewords/time/unit-list'
import { unitOption } from '@timewords/time/unit-options'
import { CAPITALIZE_OPTIONS } from '@timewords/words/text/capitalize'
import { SIGN_OPTIONS } from '@timewords/words/text/signs'
import type { StyleOptions } from '@timewords/words/text/style'
import { MINI_OPTIONS, type ROUNDING_OPTIONS } from './mini/options'

const UNIT = unitOption()

/** The checked pattern is the text around each `{0}`. */
const LESS_THAN: Option<boolean | string, string[] | false> = {
  type: 'boolean or text',
  check(value, name) {
    if (typeof value === 'boolean') return value && ['<', '']
    if (typeof value !== 'string' || !value)
      return rejectOption(name, value, "true, false, or a pattern such as 'less than {0}'")
    limitLength(name, value)
    return value.split('{0}')
  },
}

/** The checked labels are by unit. They are a copy, since the formatter outlives the call. */
const LABELS: Option<{ readonly [Unit in UnitName]?: PluralForms }, (PluralForms | undefined)[]> = {
  type: 'json',
  check(labels, option) {
    const reject = () => rejectOption(option, labels, "{ hours: { one: '{0} hr', other: '{0} hrs' } }")
    if (!labels || typeof labels !== 'object') return reject()
    const byUnit: PluralForms[] = []
    for (const [name, label] of Object.entries(labels)) {
      if (label === undefined) continue
      const forms = typeof label === 'string' ? { other: label } : { ...label }
      for (const pattern of [forms.other, ...Object.values(forms)]) {
        limitLength('label', typeof pattern === 'string' ? pattern : reject())
      }
      byUnit[UNIT.check(name as UnitName, option)] = forms
    }
    return byUnit
  },
}

const FULL_OPTIONS = {
  /**
   * The grammatical case of the units: German "seit 3 Tagen" needs `'dative'`. The locale table must be loaded.
   * Default: `'nominative'`.
   */
  case: choice(Object.keys(LANGUAGES_BY_CASE) as GrammaticalCase[]),
  /**
   * Convert fields to larger units: 75 minutes becomes 1 hour and 15 minutes. Milliseconds are always converted.
   * Default: `false`, unless another option limits the units.
   */
  balance: BOOLEAN,
  /** The only units that may appear. Default: the units from `largestUnit` to `smallestUnit`. */
  units: unitListOption(UNIT),
  /**
   * The maximum number of decimals in the last unit, up to 9. Default: 2, or 0 with `smallestUnit`, `units`,
   * `maxUnits` or `approximate`.
   */
  fractionDigits: wholeNumber(0, 9),
  /** The minimum number of decimals in the last unit that is shown: "1.0 seconds". Default: 0. */
  minimumFractionDigits: wholeNumber(0, 9),
  /**
   * Write "<1 minute" for a duration that is shorter than one `smallestUnit`. You can also pass a pattern, such as
   * "less than {0}". Default: `false`.
   */
  lessThan: LESS_THAN,
  /**
   * Which zero units to show. `'omit'` shows none, `'inner'` shows those between other units, and `'keep'` also
   * shows those at the end. Default: `'omit'`.
   */
  zeros: choice(['omit', 'inner', 'keep']),
  /** Use the fewest and largest units that are within 10% of the exact value. Default: `false`. */
  approximate: BOOLEAN,
  /**
   * Your own patterns for units: `{ "hours": { "one": "{0} hr", "other": "{0} hrs" } }`. Default: the locale's
   * words.
   */
  labels: LABELS,
}

export const HUMANIZE_OPTIONS = { ...MINI_OPTIONS, ...FULL_OPTIONS, ...SIGN_OPTIONS, ...CAPITALIZE_OPTIONS }

/** The options of `humanize`, `humanizeToParts` and `humanizeRange`. */
export interface HumanizeOptions
  extends CallSettings,
    StyleOptions,
    OptionsOf<typeof ROUNDING_OPTIONS>,
    OptionsOf<typeof FULL_OPTIONS>,
    OptionsOf<typeof SIGN_OPTIONS>,
    OptionsOf<typeof CAPITALIZE_OPTIONS> {}

export type CheckedOptions = Checked<typeof HUMANIZE_OPTIONS>
