import { memoize } from '@timewords/cache'
import type { LocaleTable } from '@timewords/core'
import { builtInReading } from '@timewords/locales/built-in/reading'
import { hasDottedClocks } from '@timewords/locales/rules/shorthand'
import { has, only } from '@timewords/time/arithmetic/unit-set'
import { MINUTES, MONTHS, SECONDS } from '@timewords/time/units'
import { tableHintFor } from '@timewords/words/locale/advice'
import type { Tag } from '@timewords/words/locale/tag'
import { fold } from '@timewords/words/reading/fold'
import type { RelativeWords } from '@timewords/words/sources/relative-words'
import type { UnitWords } from '@timewords/words/sources/unit-words'
import { joinerOf } from '@timewords/words/text/lists'
import { shorthandWhere } from '../duration/shorthand'
import { addPattern, addPatterns, type GetEntries } from './add-patterns'
import { addRoles, addUnitNames } from './add-reading-section'
import { ENGLISH_CONJUNCTIONS, ENGLISH_UNITS, englishDecimals } from './english'
import { COUNT_ROLES, getOrAddWord, type Lexicon, longestWord, NUMBER_ROLES, OTHER_ROLES } from './lexicon'
import type { Vocabulary } from './vocabulary'

/** Where CLDR's months are the letter that minutes start with, as Russian "м" is, people use it for minutes too. */
function addMinutesInitial(entries: GetEntries, lexicon: Lexicon, { pattern }: UnitWords): void {
  const initial = pattern('long', MINUTES, 5).replace('{0}', '').trim()[0]
  const word = longestWord(lexicon, fold(initial, []).text, 0)?.word
  if (word && has(word.local, MONTHS) && !word.english)
    addPattern(entries, `{0}${initial}`, MINUTES, 1, 'narrow')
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
  const entryGetter = (lexicon: Lexicon): GetEntries =>
    memoize((text: string) => {
      const key = folded(text)
      return [...new Set([key, key.replace(/['"॰]/g, '')])]
        .filter((spelling) => /[^ .]/.test(spelling))
        .map((spelling) => getOrAddWord(lexicon, spelling))
    })
  const lexicon: Lexicon = new Map()
  const numerals: Lexicon = new Map()
  const entries = entryGetter(lexicon)

  ENGLISH_UNITS.forEach((names, unit) => {
    for (const name of names.split(' ')) getOrAddWord(lexicon, name).english = only(unit)
  })
  for (const name of ENGLISH_CONJUNCTIONS) getOrAddWord(lexicon, name).and = 1
  addPatterns(entries, units, relative)
  const builtIn = builtInReading(units.language)
  const isEnglish = units.language === 'en'
  for (const reading of [builtIn, isEnglish ? englishDecimals(builtIn) : {}, table?.reading ?? {}]) {
    addUnitNames(entries, reading, units.pattern('long', SECONDS, 5).endsWith('{0}'))
    addRoles(entries, reading, [...COUNT_ROLES, ...OTHER_ROLES])
    addRoles(entryGetter(numerals), reading, NUMBER_ROLES)
  }
  addMinutesInitial(entries, lexicon, units)

  return {
    lexicon,
    numerals,
    shorthand: shorthandWhere((name) => {
      const { local, english, and } = getOrAddWord(lexicon, name)
      return !(local & ~english || and)
    }),
    rules: { ...builtIn, ...table?.reading },
    digits,
    decimal: folded(units.numbers.decimal),
    group: folded(units.numbers.group),
    listSuffix: entries(joinerOf(units, 'long', 'long').suffix)[0],
    isEnglish,
    hasDottedClocks: units.numbers.decimal === ',' && hasDottedClocks(units.language),
    tableHint:
      isEnglish || table?.reading
        ? ''
        : `. Numbers in words and informal units need the locale table: ${tableHintFor(tag)}`,
  }
}
