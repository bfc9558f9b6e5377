import type { LocaleTable } from '@timewords/core'
import { reusesEnglishLetters } from '@timewords/locales/rules/shorthand'
import { formatters } from '@timewords/words/locale/formatters'
import type { Source } from '@timewords/words/locale/resolve'
import type { Tag } from '@timewords/words/locale/tag'
import { type RelativeWords, relativeWords } from '@timewords/words/sources/relative-words'
import { type UnitWords, unitWords } from '@timewords/words/sources/unit-words'
import { compileVocabulary } from './compile'
import type { Vocabulary } from './vocabulary'

/** A locale that has words. Its vocabulary is costly, and is built when it is first needed. */
interface Language {
  /** Whether most English shorthand is known to have no other meaning here. A table may hold any word. */
  sharesShorthand: boolean
  vocabulary(): Vocabulary
}

/** A second source of inflected forms, which the parser can do without. */
function relativeOf(tag: Tag, table: LocaleTable | undefined): RelativeWords | undefined {
  if (table) return relativeWords.fromTable(table, tag)
  try {
    return relativeWords.fromIntl(tag)
  } catch {
    return undefined
  }
}

function languageOf(units: UnitWords | undefined, tag: Tag, table?: LocaleTable): Language | undefined {
  let vocabulary: Vocabulary
  return (
    units && {
      sharesShorthand: !table && !reusesEnglishLetters(units.language),
      vocabulary() {
        if (units) vocabulary = compileVocabulary(units, relativeOf(tag, table), tag, table)
        // The vocabulary now has all that it needs, so the Intl objects can be freed.
        units = undefined
        return vocabulary
      },
    }
  )
}

export const builtInWords: Source<unknown>['builtIn'] = (language) => ({
  ...unitWords.builtIn(language),
  ...relativeWords.builtIn(language),
})

/** The parser's vocabulary is built from the same words that the formatters use. */
const source: Source<Language> = {
  builtIn: builtInWords,
  fromTable: (table, tag) => languageOf(unitWords.fromTable(table, tag), tag, table),
  fromIntl: (tag) => languageOf(unitWords.fromIntl(tag), tag),
}

export const languages = /* @__PURE__ */ formatters(source, (language) => language)
