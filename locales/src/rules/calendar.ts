import { FORCED_JOINTS, hasRootEra, JOINTS, WORDS_BEFORE_TIMES } from '../generated/rules/calendar'
import { defaultJoint } from './day-joint'

export { LOST_DAY_PERIODS, WEEKDAY_PHRASES } from '../generated/rules/calendar'

/** What joins any day to a time, given what CLDR joins a date to one with. */
export const jointForAnyDay = (language: string, cldr: string): string =>
  JOINTS[language] ?? defaultJoint(cldr)

/** A joint as it stands before this time: "a la 1:05", but "a las 2:05". */
export function jointBefore(time: string, language: string, joint: string): string {
  const usual = FORCED_JOINTS[language] ?? joint
  const change = WORDS_BEFORE_TIMES[language]
  return change?.[0].test(time) ? usual.replace(change[1], change[2]) : usual
}

/** A language that has no name for the era of its own calendar gets the root's from CLDR. */
export const withoutRootEra = (date: string, locale: string): string =>
  hasRootEra(locale) ? date.replace('AP ', '') : date
