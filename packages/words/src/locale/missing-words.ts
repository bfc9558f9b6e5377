import { type Locale, TimewordsError } from '@timewords/core'
import { show } from '@timewords/core/errors'
import { entriesOf } from './environment'

export const loadTableHint = (quotedTag: string): string =>
  `add it to lazyLocales from timewords/lazy-locales and call loadLocale(${quotedTag}), or use addLocale`

/** The mini plugins and the full ones give the same message, so a page that has both logs it once. */
export function missingWordsError(locale: Locale, hint?: string): TimewordsError {
  const name = show(entriesOf(locale).map(String).join())
  return new TimewordsError(
    'invalid-locale',
    `This engine has no words for ${name}: ${hint ?? loadTableHint(name)}.`,
  )
}
