import type { NumberSymbols } from '@timewords/core/table'
import { basics } from '@timewords/locales/built-in/basics'
import type { Source } from '../locale/resolve'
import { intlNumbers, tableNumbers } from '../text/numbers'
import { supportedByIntl } from './grammar'

/** Digits and separators alone, for text that has no words. */
export const numberWords: Source<NumberSymbols> = {
  builtIn: basics,
  fromTable: tableNumbers,
  fromIntl(tag) {
    const locale = supportedByIntl(tag)
    return locale ? intlNumbers(locale) : undefined
  },
}
