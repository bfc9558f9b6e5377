import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import { ENGLISH_MOMENTS } from '../generated/built-in/moments'

/**
 * The everyday English that is read in a language. Its own words for dates and minutes would mislead in another:
 * "half 9" is 9:30 in English, and 8:30 in Dutch.
 */
export function englishMomentsIn(language: string): RelativeReadingTable {
  const { weekdays, dayOfMonth, ordinals, minutes, minutesPast, minutesTo, of, ...shared } = ENGLISH_MOMENTS
  return language === 'en' ? ENGLISH_MOMENTS : shared
}
