import { createCache } from '@timewords/cache'
import type { Locale, LocaleTable, TimewordsError } from '@timewords/core'
import { engineRevision } from '@timewords/core/engine'
import { invalid } from '@timewords/core/errors'
import { type BuiltInLanguage, basics, isBuiltIn } from '@timewords/locales/built-in/basics'
import { ownTableHint } from './advice'
import { tablesFor, tryIntl } from './chain'
import { missingWordsError } from './missing-words'
import { tagsOf } from './preferences'
import type { Tag } from './tag'

/** Where one kind of words comes from. */
export interface Source<Words> {
  /** Nothing, if the table lacks this section. */
  fromTable(table: LocaleTable, tag: Tag): Words | undefined
  /** Nothing, unless Intl's output shows that it has the language. It may also throw. */
  fromIntl(tag: Tag): Words | undefined
  builtIn(language: BuiltInLanguage): LocaleTable
  /** What to do about missing words, where loading a table would not help. */
  hint?: string
}

interface Resolved<Words> {
  words: Words
  /** Why the words are English instead. */
  error?: TimewordsError
}

/** Asks Intl about each tag once, however many formatters are made of the answer. */
export function cachedByTag<Words>(fromIntl: (tag: Tag) => Words): (tag: Tag) => Words {
  const probed = createCache<{ words: Words }>()
  return (tag) => probed.get(`${engineRevision} ${tag.full}`, () => ({ words: fromIntl(tag) })).words
}

/** The words for one tag, if a registered table, Intl or a built-in table has them. */
function wordsOfTag<Words>(source: Source<Words>, tables: readonly LocaleTable[], tag: Tag) {
  const { language, script } = tag
  const hasUsualScript = !script || /^(Latn|Hans|Cyrl|Jpan|Kore)$/.test(script)
  const firstOf = (candidates: LocaleTable[]) =>
    candidates.map((table) => source.fromTable(table, tag)).find(Boolean)
  return (
    firstOf(tablesFor(tables, tag.full)) ??
    tryIntl(tag.full, () => source.fromIntl(tag)) ??
    // Another region's conventions are better than another language.
    firstOf(tablesFor(tables, tag.parent)) ??
    (isBuiltIn(language) && hasUsualScript ? source.fromTable(source.builtIn(language), tag) : undefined)
  )
}

/** Why a locale's words are English instead, and what to do about it. */
export function missingLocaleError(
  locale: Locale,
  tables: readonly LocaleTable[],
  hint?: string,
): TimewordsError {
  const [tag] = tagsOf(locale)
  if (!tag) return invalid('locale', locale, 'a tag such as pt-BR, or a list')
  const tableHint = tablesFor(tables, tag.parent)[0]
    ? 'register a complete table with addLocale'
    : ownTableHint(tag)
  return missingWordsError(locale, hint ?? tableHint)
}

/** The words of the first tag that has any; at last English, with the reason. */
export function resolve<Words>(
  source: Source<Words>,
  tables: readonly LocaleTable[],
  locale: Locale,
): Resolved<Words> {
  for (const tag of tagsOf(locale)) {
    const words = wordsOfTag(source, tables, tag)
    if (words) return { words }
  }
  return {
    words: resolve(source, tables, 'en').words,
    error: missingLocaleError(locale, tables, source.hint),
  }
}

/** A source for what only Intl can do. Its words are the tag to give to Intl. */
export function intlOnly(fromIntl: (tag: Tag) => string | undefined, hint: string): Source<string> {
  return {
    fromIntl,
    hint,
    builtIn: basics,
    fromTable: (_, tag) => (tag.language === 'en' ? tag.full : undefined),
  }
}
