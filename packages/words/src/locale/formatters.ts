import type { LocaleTable } from '@timewords/core'
import { createFormatterCache, type FormatterCache } from './formatter-cache'
import { cachedByTag, resolve, type Source } from './resolve'

/** The cached formatters of a full plugin, which `compile` makes of the words that `source` has for a locale. */
export function formatters<Words, Formatter, Options = void>(
  source: Source<Words>,
  compile: (words: Words, options: Options, tables: readonly LocaleTable[]) => Formatter,
): FormatterCache<Options, Formatter> {
  const fromIntl = cachedByTag(source.fromIntl)
  return createFormatterCache((locale, tables) => {
    const { words, error } = resolve({ ...source, fromIntl }, tables, locale)
    return { compile: (options) => compile(words, options, tables), error }
  })
}
