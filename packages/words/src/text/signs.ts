import type { Part } from '@timewords/core'
import { choice, type OptionsOf } from '@timewords/core/options'
import type { NumberSymbols } from '@timewords/core/table'
import { singular, type Unit } from '@timewords/time/units'

export const SIGN_OPTIONS = {
  /**
   * Which signs to show. `'auto'` shows only a minus, `'always'` also shows a plus, and `'never'` shows no sign.
   * Default: `'auto'`.
   */
  signDisplay: choice(['auto', 'always', 'never']),
}

/** What stands before a negative duration, and before any other. Either may be empty. */
export interface Signs {
  minus: string
  plus: string
}

export function signsOf(
  { minus, plus = minus.replace(/[^\u061c\u200e\u200f]+/, '+') }: NumberSymbols,
  { signDisplay }: OptionsOf<typeof SIGN_OPTIONS>,
): Signs {
  return { minus: signDisplay === 'never' ? '' : minus, plus: signDisplay === 'always' ? plus : '' }
}

export function signParts({ minus, plus }: Signs, negative: boolean, unit: Unit): Part[] {
  const value = negative ? minus : plus
  return value ? [{ type: negative ? 'minusSign' : 'plusSign', value, unit: singular(unit) }] : []
}
