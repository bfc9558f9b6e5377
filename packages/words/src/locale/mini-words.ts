import { remember } from '@timewords/cache'
import type { Context, Locale, LocaleTable } from '@timewords/core'
import { engineRevision } from '@timewords/core/engine'
import { invalid } from '@timewords/core/errors'
import type { Refuse } from '@timewords/core/mini'
import { askIntl, plainTag, tablesFor } from './chain'
import { entriesOf } from './environment'

/**
 * The chain as the mini plugins have it: a registered table, Intl, and English alone built in.
 * The result hands `use` each tag's words until it makes text of them; at last English, with a report.
 */
export function miniWords<Words>(
  fromTable: (table: LocaleTable) => Words | undefined,
  fromIntl: (tag: string) => Words | undefined,
  english: Words,
  refuse: Refuse,
) {
  const known = remember((tables: readonly LocaleTable[]) =>
    remember((_revision: number) =>
      remember((tag: string) => {
        const words = tablesFor(tables, tag).map(fromTable).find(Boolean)
        // Headers and POSIX names take the full plugin, and so do other digits than a table's own.
        if (/[,;.@]/.test(tag) || (words && /-nu-/.test(tag))) refuse('locale', tag)
        return words ?? askIntl(tag, fromIntl) ?? (/^en\b/.test(tag) && english)
      }),
    ),
  )

  return (
    context: Context,
    locale: Locale | undefined,
    use: (words: Words) => string | undefined,
  ): string => {
    for (const entry of entriesOf(locale)) {
      const words = known(context.tables())(engineRevision)(plainTag(entry))
      const text = words && use(words)
      if (text) return text
    }
    context.report(invalid('locale', locale, 'its table, with addLocale'))
    return use(english) as string
  }
}
