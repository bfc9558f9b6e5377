import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import type { Source } from '@timewords/words/locale/resolve'
import { type RelativeWords, relativeWords } from '@timewords/words/sources/relative-words'
import { type UnitWords, unitWords } from '@timewords/words/sources/unit-words'
import { WIDTHS } from '@timewords/words/text/forms'
import { builtInWords } from '../../vocabulary/languages'

/** The words that `relative` writes with, and those that people use beside them. */
export interface MomentWords {
  relative: RelativeWords
  units: UnitWords | undefined
  everyday: RelativeReadingTable
}

/** "last week" to "next year", in every width. */
function intlPeriods(locale: string): RelativeReadingTable {
  const formats = WIDTHS.map((style) => new Intl.RelativeTimeFormat(locale, { style, numeric: 'auto' }))
  const [weeks, months, years] = (['week', 'month', 'year'] as const).map((unit) =>
    Object.fromEntries(
      [-1, 0, 1].map((offset) => [offset, formats.map((each) => each.format(offset, unit))]),
    ),
  )
  return { weeks, months, years }
}

export const momentWords: Source<MomentWords> = {
  builtIn: builtInWords,
  fromTable(table, tag) {
    const relative = relativeWords.fromTable(table, tag)
    return (
      relative && { relative, units: unitWords.fromTable(table, tag), everyday: table.relativeReading ?? {} }
    )
  },
  fromIntl(tag) {
    const relative = relativeWords.fromIntl(tag)
    return relative && { relative, units: unitWords.fromIntl(tag), everyday: intlPeriods(tag.full) }
  },
}
