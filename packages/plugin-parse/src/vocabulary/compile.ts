import { remember } from '@timewords/cache'
import type { LocaleTable } from '@timewords/core'
import { builtInReading } from '@timewords/locales/built-in/reading'
import { has, only } from '@timewords/time/arithmetic/unit-set'
import { MINUTES, MONTHS, SECONDS } from '@timewords/time/units'
import { adviceFor } from '@timewords/words/locale/advice'
import type { Tag } from '@timewords/words/locale/tag'
import { fold } from '@timewords/words/reading/fold'
import type { RelativeWords } from '@timewords/words/sources/relative-words'
import type { UnitWords } from '@timewords/words/sources/unit-words'
import { joinerOf } from '@timewords/words/text/lists'
import { shorthandWhere } from '../duration/shorthand'
import { ENGLISH_JOINS, ENGLISH_UNITS, englishDecimals } from './english'
import { type Entries, learnPattern, learnPatterns } from './learn-patterns'
import { learnLengths, learnRoles } from './learn-reading'
import { COUNT_ROLES, entryFor, type Lexicon, longestWord, NUMBER_ROLES, OTHER_ROLES } from './lexicon'
import type { Vocabulary } from './vocabulary'

/** Where CLDR's months are the letter that minutes start with, as Russian "м" is, people use it for minutes too. */
function learnInitialOfMinutes(entries: Entries, lexicon: Lexicon, { pattern }: UnitWords): void {
  const initial = pattern('long', MINUTES, 5).replace('{0}', '').trim()[0]
  const word = longestWord(lexicon, fold(initial, []).text, 0)?.word
  if (word && has(word.local, MONTHS) && !word.english)
    learnPattern(entries, `{0}${initial}`, MINUTES, 1, 'narrow')
}

export function compileVocabulary(
  units: UnitWords,
  relative: RelativeWords | undefined,
  tag: Tag,
  table: LocaleTable | undefined,
): Vocabulary {
  const digits = Array.from(units.numbers.digits)
  const folded = (text: string) => fold(text, digits).text
  /** A word is entered as written, and without the marks of abbreviation that people leave out. */
  const entriesIn = (lexicon: Lexicon): Entries =>
    remember((text: string) => {
      const key = folded(text)
      return [...new Set([key, key.replace(/['"॰]/g, '')])]
        .filter((spelling) => /[^ .]/.test(spelling))
        .map((spelling) => entryFor(lexicon, spelling))
    })
  const lexicon: Lexicon = new Map()
  const numerals: Lexicon = new Map()
  const entries = entriesIn(lexicon)

  ENGLISH_UNITS.forEach((names, unit) => {
    for (const name of names.split(' ')) entryFor(lexicon, name).english = only(unit)
  })
  for (const name of ENGLISH_JOINS) entryFor(lexicon, name).and = 1
  learnPatterns(entries, units, relative)
  const builtIn = builtInReading(units.language)
  const isEnglish = units.language === 'en'
  for (const reading of [builtIn, isEnglish ? englishDecimals(builtIn) : {}, table?.reading ?? {}]) {
    learnLengths(entries, reading, units.pattern('long', SECONDS, 5).endsWith('{0}'))
    learnRoles(entries, reading, [...COUNT_ROLES, ...OTHER_ROLES])
    learnRoles(entriesIn(numerals), reading, NUMBER_ROLES)
  }
  learnInitialOfMinutes(entries, lexicon, units)

  return {
    lexicon,
    numerals,
    shorthand: shorthandWhere((name) => {
      const { local, english, and } = entryFor(lexicon, name)
      return !(local & ~english || and)
    }),
    rules: { ...builtIn, ...table?.reading },
    digits,
    decimal: folded(units.numbers.decimal),
    group: folded(units.numbers.group),
    listSuffix: entries(joinerOf(units, 'long', 'long').suffix)[0],
    isEnglish,
    tableHint:
      isEnglish || table?.reading
        ? ''
        : `. Counts in words and everyday forms need the locale's table: ${adviceFor(tag)}`,
  }
}
