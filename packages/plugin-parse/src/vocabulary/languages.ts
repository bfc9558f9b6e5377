import type { LocaleTable } from '@timewords/core'
import { reusesEnglishLetters } from '@timewords/locales/rules/shorthand'
import { formatters } from '@timewords/words/locale/formatters'
import type { Source } from '@timewords/words/locale/resolve'
import type { Tag } from '@timewords/words/locale/tag'
import { type DurationWords, durationWords } from '@timewords/words/sources/duration-words'
import { compileVocabulary } from './compile'
import type { Vocabulary } from './vocabulary'

/** A locale that has words. Its vocabulary is costly, and is built when it is first needed. */
interface Language {
  /** Whether English shorthand, "m" and "y" aside, is known to have no other meaning here. A table may hold any word. */
  sharesShorthand: boolean
  vocabulary(): Vocabulary
}

function languageOf(words: DurationWords | undefined, tag: Tag, table?: LocaleTable): Language | undefined {
  let vocabulary: Vocabulary
  return (
    words && {
      sharesShorthand: !table && !reusesEnglishLetters(words.units.language),
      vocabulary() {
        if (words) vocabulary = compileVocabulary(words, tag, table)
        // They hold Intl objects, which have now said all that they know.
        words = undefined
        return vocabulary
      },
    }
  )
}

const source: Source<Language> = {
  builtIn: (language) => durationWords.builtIn(language),
  fromTable: (table, tag) => languageOf(durationWords.fromTable(table, tag), tag, table),
  fromIntl: (tag) => languageOf(durationWords.fromIntl(tag), tag),
}

export const languages = /* @__PURE__ */ formatters(source, (language) => language)
