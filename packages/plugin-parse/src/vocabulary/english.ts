import type { ReadingTable } from '@timewords/core/sections/reading'

/** From years down. These are read in every locale, with what Go, Postgres, systemd and `ms` write among them. */
export const ENGLISH_UNITS: readonly string[] = [
  'y yr yrs year years year(s)',
  'mo mos mon mons mth mths month months month(s)',
  'w wk wks week weeks week(s)',
  'd day days day(s)',
  'h hr hrs hour hours hour(s)',
  "m min mins minute minutes minute(s) '",
  "s sec secs second seconds second(s) \" ''",
  'ms msec msecs milli millis millisecond milliseconds',
  'μs us μsec usec microsecond microseconds',
  'ns nsec nanosecond nanoseconds',
]

export const ENGLISH_CONJUNCTIONS: readonly string[] = ['and', '&', ',', ':']

/** "point five" adds to a count as "and a half" does. */
export function englishDecimals({ number = {} }: ReadingTable): ReadingTable {
  const plus: ReadingTable['plus'] = { 0.25: 'point two five', 0.75: 'point seven five' }
  for (let digit = 1; digit <= 9; digit++) plus[digit / 10] = `point ${number[digit]}`
  return { plus }
}
