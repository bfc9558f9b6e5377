import { memoize } from '@timewords/cache'
import type { Context, Locale, LocaleTable } from '@timewords/core'
import type { RequireFull } from '@timewords/core/mini'
import { plainTag, tablesFor, tryIntl } from './chain'
import { entriesOf } from './environment'
import { createFormatterCache } from './formatter-cache'
import { missingWordsError } from './missing-words'

/** Where a mini plugin finds its words: in a registered table, in Intl, or in the built-in English. */
export interface MiniSource<Words> {
  fromTable(table: LocaleTable): Words | undefined
  fromIntl(tag: string): Words | undefined
  english: Words
}

/**
 * The cached formatters of a mini plugin. A formatter tries the words of each tag until they give text,
 * and at last English, with a report.
 */
export const miniFormatters = <Words, Options, Value, Extra = void>(
  { fromTable, fromIntl, english }: MiniSource<Words>,
  compile: (words: Words, options: Options) => (value: Value, extra: Extra, tag: string) => string,
  requireFull: RequireFull,
) =>
  createFormatterCache((locale, tables) => {
    const entries = entriesOf(locale)
    const tags = entries.map(plainTag)
    // Any language will do for `*`.
    if (tags.includes('*')) tags.push('en')
    const wordsOf = memoize((tag: string) => {
      const words = tablesFor(tables, tag).map(fromTable).find(Boolean)
      // Headers and platforms' identifiers need the full plugin, and so do other digits than a table's own.
      if (/[,;.@#]|^\w+-(ch[st]|r\w\w|\w\w-[a-z]{4})\b/.test(tag) || (words && /-nu-/.test(tag)))
        requireFull('locale', tag)
      return words ?? tryIntl(tag, fromIntl) ?? (/^en\b/.test(tag) && english)
    })
    return {
      compile(options: Options) {
        const writerOf = memoize((words: Words) => compile(words, options))
        return (context: Context, value: Value, extra: Extra): string => {
          for (const tag of tags) {
            const words = wordsOf(tag)
            const text = words && writerOf(words)(value, extra, tag)
            if (text) return text
          }
          context.report(missingWordsError(entries as Locale))
          return writerOf(english)(value, extra, 'en')
        }
      },
    }
  })
