/** From years down. These are read in every locale, with what Go, Postgres, systemd and `ms` write among them. */
export const ENGLISH_UNITS: readonly string[] = [
  'y yr yrs year years year(s)',
  'mo mos mon mons mth mths month months month(s)',
  'w wk wks week weeks week(s)',
  'd day days day(s)',
  'h hr hrs hour hours hour(s)',
  'm min mins minute minutes minute(s)',
  's sec secs second seconds second(s)',
  'ms msec msecs milli millis millisecond milliseconds',
  'μs us μsec usec microsecond microseconds',
  'ns nsec nanosecond nanoseconds',
]

export const ENGLISH_JOINS: readonly string[] = ['and', '&', ',', ':']

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'

/** Counts in words, read only in English: elsewhere "a" is a year or a conjunction. */
export function englishNumbers(): [string, number][] {
  const small = SMALL.split(' ').map((word, count): [string, number] => [word, count])
  const tens = TENS.split(' ').flatMap((word, index): [string, number][] => [
    [word, (index + 2) * 10],
    ...small
      .slice(1, 10)
      .flatMap(([digit, count]) =>
        [' ', '-'].map((gap): [string, number] => [word + gap + digit, (index + 2) * 10 + count]),
      ),
  ])
  const fractions: [string, number][] = [
    ['half', 0.5],
    ['a half', 0.5],
    ['quarter', 0.25],
    ['a quarter', 0.25],
    ['three quarters', 0.75],
  ]
  const ofOne = fractions.flatMap(([word, count]) =>
    ['', ' a', ' an', '-a', '-an', ' of a', ' of an'].map((article): [string, number] => [
      word + article,
      count,
    ]),
  )
  return [['a', 1], ['an', 1], ...small, ...tens, ...ofOne]
}
