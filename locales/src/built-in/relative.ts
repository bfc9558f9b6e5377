import type { LocaleTable } from '@timewords/core'
import { RELATIVE } from '../generated/built-in/relative'
import { type BuiltInLanguage, basics } from './basics'
import { expandUnits } from './compact'

/** The slice of a built-in table that relative time needs. */
export function builtInRelative(language: BuiltInLanguage): LocaleTable {
  const [words, long, short = long, narrow = short] = RELATIVE[language]
  // The days are those from two ago to two ahead.
  const [past, future, now, ...days] = words.split('|')
  const framed = (frame: string) => ({
    long: expandUnits(long, frame),
    short: expandUnits(short, frame),
    narrow: expandUnits(narrow, frame),
  })
  const relative = {
    past: framed(past),
    future: framed(future),
    now: { long: now },
    days: { long: Object.fromEntries(days.map((word, index) => [index - 2, word])) },
  }
  return { ...basics(language), relative }
}
