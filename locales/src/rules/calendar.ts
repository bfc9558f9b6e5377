import { FORCED_JOINTS, hasRootEra, JOINTS, WORDS_BEFORE_TIMES } from '../generated/rules/calendar'
import { defaultJoint } from './day-joint'

export { FIRST_OF_MONTH_SUFFIXES, LOST_DAY_PERIODS, WEEKDAY_PHRASES } from '../generated/rules/calendar'

/** What joins any day to a time, given what CLDR joins a date to one with. */
export const jointForAnyDay = (language: string, script: string | undefined, cldr: string): string =>
  JOINTS[`${language}-${script}`] ?? JOINTS[language] ?? defaultJoint(cldr)

/** Words as they stand before this time: "a la 1:05", but "a las 2:05". */
export function wordsBefore(time: string, language: string, words: string): string {
  const change = WORDS_BEFORE_TIMES[language]
  return change?.[0].test(time) ? words.replace(change[1], change[2]) : words
}

/** What joins a day to this time. */
export const jointBefore = (time: string, language: string, joint: string): string =>
  wordsBefore(time, language, FORCED_JOINTS[language] ?? joint)

/** A language that has no name for the era of its own calendar gets the root's from CLDR. */
export const withoutRootEra = (date: string, locale: string): string =>
  hasRootEra(locale) ? date.replace('AP ', '') : date
