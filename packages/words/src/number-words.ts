import type { NumberSymbols } from '@timewords/core/table'
import { basics } from '@timewords/locales/basics'
import { claimedByIntl } from './grammar'
import { intlNumbers, tableNumbers } from './numbers'
import type { Source } from './resolve'

/** Digits and separators alone, for text that has no words. */
export const numberWords: Source<NumberSymbols> = {
  builtIn: basics,
  fromTable: tableNumbers,
  fromIntl(tag) {
    const locale = claimedByIntl(tag)
    return locale ? intlNumbers(locale) : undefined
  },
}
