import { CALL_SETTINGS, type Signatures } from '@timewords/core/signature'
import { UNIT_NAMES } from '@timewords/time/units'
import type { IntlDurationOptions, IntlMethods } from '.'

/** Intl.DurationFormat checks these itself. */
const otherOptions: (keyof IntlDurationOptions)[] = [
  ...CALL_SETTINGS,
  ...UNIT_NAMES.flatMap((unit) => [unit, `${unit}Display`] as const),
  'style',
  'numberingSystem',
  'fractionalDigits',
  'localeMatcher',
]

export const SIGNATURES: Signatures<IntlMethods> = {
  intlDuration: { takes: ['duration'], options: {}, otherOptions },
}
