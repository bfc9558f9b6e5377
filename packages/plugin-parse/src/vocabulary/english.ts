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

export const ENGLISH_JOINS: readonly string[] = ['and', '&', ',', ':']
