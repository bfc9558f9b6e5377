import type { Core, Locale, TimewordsError } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import type { LocalesMethods } from '@timewords/plugin-locales'
import { plainTag, tablesFor } from '@timewords/words/locale/chain'
import { entriesOf } from '@timewords/words/locale/environment'

/** Loads a locale's table if the core can, and calls `done` whatever comes of it: there are fallbacks either way. */
export function loadTable(core: Core, locale: Locale, done: () => void): Promise<void> | undefined {
  if (!('loadLocale' in core)) return undefined
  return (core as Core<LocalesMethods>).loadLocale(locale).then(done, (error: TimewordsError) => {
    done()
    // A locale with no table is reported by the formatters, and only if Intl lacks it too.
    if (error.code === 'load-failed') contextOf(core).report(error)
  })
}

/** Whether a locale's first language can be shown now, from a registered table or from Intl. */
export function hasWords(core: Core, locale: Locale): boolean {
  const tag = plainTag(entriesOf(locale)[0])
  if (tablesFor(contextOf(core).tables(), tag).length > 0) return true
  try {
    return Intl.RelativeTimeFormat.supportedLocalesOf(tag).length > 0
  } catch {
    // The engine has no Intl, or this is a header and not a tag.
    return false
  }
}
