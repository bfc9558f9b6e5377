import { type Locale, type LocaleTable, TimewordsError } from '@timewords/core'
import { invalid, show } from '@timewords/core/errors'
import { type BuiltInLanguage, basics, isBuiltIn } from '@timewords/locales/built-in/basics'
import { parseTag, type Tag, tagsOf } from './tag'

/** Where one kind of words comes from. */
export interface Source<Words> {
  /** Nothing, if the table lacks this section. */
  fromTable(table: LocaleTable, tag: Tag): Words | undefined
  /** Nothing, unless Intl's output shows that it has the language. It may also throw. */
  fromIntl(tag: Tag): Words | undefined
  builtIn(language: BuiltInLanguage): LocaleTable
  /** What to do about missing words, where loading a table would not help. */
  mend?: string
}

interface Resolved<Words> {
  words: Words
  /** Why the words are English instead. */
  fault?: TimewordsError
}

const isNamed = (table: LocaleTable, name: string) =>
  parseTag(table.tag)?.base === name || table.aliases?.includes(name)

function wordsFor<Words>(source: Source<Words>, tables: readonly LocaleTable[], tag: Tag): Words | undefined {
  const firstOf = (candidates: LocaleTable[]) =>
    candidates.map((table) => source.fromTable(table, tag)).find(Boolean)
  const exact = tables.filter((table) => isNamed(table, tag.base))
  const general = tables.filter((table) => isNamed(table, tag.parent))
  const fitting = general.filter((table) => !table.exceptRegions?.includes(tag.region as string))
  const { language, script } = tag
  const hasUsualScript = !script || /^(Latn|Hans|Cyrl|Jpan|Kore)$/.test(script)
  return (
    firstOf([...exact, ...fitting]) ??
    source.fromIntl(tag) ??
    // Another region's conventions are better than another language.
    firstOf(general) ??
    (isBuiltIn(language) && hasUsualScript ? source.fromTable(source.builtIn(language), tag) : undefined)
  )
}

function missingWords(tag: Tag, tables: readonly LocaleTable[], ownMend?: string): TimewordsError {
  const mend = tables.some((table) => isNamed(table, tag.parent))
    ? 'its table lacks them too, so register a fuller one with addLocale'
    : `extend the core with timewords/locales and call await core.loadLocale('${tag.base}'), or register your own table`
  return new TimewordsError(
    'invalid-locale',
    `This engine has no words for ${show(tag.base)}: ${ownMend ?? mend}.`,
  )
}

const malformedLocale = (locale: unknown) =>
  invalid('locale', locale, 'a tag such as pt-BR, a list of tags, or auto')

/** The chain: a registered table, Intl, a built-in table; then the next tag; at last English, with the reason. */
export function resolve<Words>(
  source: Source<Words>,
  tables: readonly LocaleTable[],
  locale: Locale,
): Resolved<Words> {
  const tags = tagsOf(locale)
  for (const tag of tags) {
    const words = wordsFor(source, tables, tag)
    if (words) return { words }
  }
  const fault = tags.length > 0 ? missingWords(tags[0], tables, source.mend) : malformedLocale(locale)
  return { words: resolve(source, tables, 'en').words, fault }
}

/** A source for what only Intl can do. Its words are the tag to give to Intl. */
export function intlOnly(fromIntl: (tag: Tag) => string | undefined, mend: string): Source<string> {
  return {
    fromIntl,
    mend,
    builtIn: basics,
    fromTable: (_, tag) => (tag.language === 'en' ? tag.full : undefined),
  }
}
