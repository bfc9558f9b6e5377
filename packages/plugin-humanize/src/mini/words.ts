import { memoize } from '@timewords/cache'
import type { LocaleTable, Width } from '@timewords/core'
import { ENGLISH_LISTS, ENGLISH_NUMBERS, englishUnit } from '@timewords/locales/built-in/english'
import type { Unit } from '@timewords/time/units'
import type { MiniSource } from '@timewords/words/locale/mini-formatters'
import { intlList, tableList } from '@timewords/words/sources/list-words'
import { localeThatNamesUnits, refineUnits, unitFormat } from '@timewords/words/sources/unit-phrases'
import { type Patterns, patternsIn } from '@timewords/words/text/forms'
import type { Lists } from '@timewords/words/text/lists'
import { intlMinus } from '@timewords/words/text/numbers'
import { fill } from '@timewords/words/text/phrases'

export interface MiniWords extends Lists {
  /** A whole phrase, with its number. The full plugin takes Intl's phrases apart, which needs more code. */
  phrase: Patterns
  minus: string
}

const fromPatterns = (
  { tag, numbers, lists }: Pick<LocaleTable, 'tag' | 'numbers' | 'lists'>,
  pattern: Patterns,
): MiniWords => ({
  language: tag,
  list: (kind) => tableList(lists, kind),
  phrase: refineUnits(tag, (width, unit, count) => fill(pattern(width, unit, count), count, numbers)),
  minus: numbers.minus,
})

export const miniWords: MiniSource<MiniWords> = {
  fromTable: (table) => table.units && fromPatterns(table, patternsIn(table, table.units)),

  fromIntl(tag) {
    const locale = localeThatNamesUnits(tag)
    if (!locale) return undefined
    const formats = memoize((width: Width) => memoize((unit: Unit) => unitFormat(locale, width, unit)))
    return {
      language: locale,
      list: (kind) => intlList(locale, kind),
      phrase: refineUnits(locale, (width, unit, count) => formats(width)(unit).format(count)),
      minus: intlMinus(new Intl.NumberFormat(locale)),
    }
  },

  english: /* @__PURE__ */ fromPatterns(
    { tag: 'en', numbers: ENGLISH_NUMBERS, lists: ENGLISH_LISTS },
    englishUnit,
  ),
}
