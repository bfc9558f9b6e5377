import type { Source } from '../locale/resolve'
import { type RelativeWords, relativeWords } from './relative-words'
import { type UnitWords, unitWords } from './unit-words'

export interface DurationWords {
  units: UnitWords
  /** A second source of inflected forms, where there is one. */
  relative: RelativeWords | undefined
}

/** The parser learns from the same words that the formatters write with. */
export const durationWords: Source<DurationWords> = {
  builtIn: (language) => ({ ...unitWords.builtIn(language), ...relativeWords.builtIn(language) }),
  fromTable(table, tag) {
    const units = unitWords.fromTable(table, tag)
    return units && { units, relative: relativeWords.fromTable(table, tag) }
  },
  fromIntl(tag) {
    const units = unitWords.fromIntl(tag)
    return units && { units, relative: Intl.RelativeTimeFormat && relativeWords.fromIntl(tag) }
  },
}
