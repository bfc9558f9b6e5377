import { HOUR_MS, MINUTES, SECONDS } from '@timewords/time/units'
import { ALL_HOURS, AROUND_NOON, type HourSet, hoursBetween, MIDNIGHT } from '../grammar/parts'
import { compilePatterns, NAMED_HOUR, type Pattern, type PatternTree } from '../grammar/patterns'
import type { Builder } from './builder'
import { addMeaning, eachWord } from './meanings'

export interface TimeRules {
  clockPatterns: PatternTree
  isTwelveHour: boolean
}

const HOUR = '{hour}{oclock?}'

const CLOCKS = [
  HOUR,
  '{hour}{oclock?}{minute}{minuteMark?}',
  '{hour}{oclock}{minute}{minuteMark}{second}{secondMark}',
  '{hour}:{minute}{oclock?}',
  '{hour}.{minute}{oclock?}',
  '{hour}:{minute}:{second}{oclock?}',
  '{hour}.{minute}.{second}{oclock?}',
  '{hourAndMinute}{oclock?}',
]

const partsOfDay = () =>
  ({
    morning: hoursBetween(1, 11),
    noon: AROUND_NOON,
    afternoon: hoursBetween(12, 20),
    evening: hoursBetween(17, 23),
    night: hoursBetween(19, 23) | hoursBetween(0, 5),
    midnight: MIDNIGHT,
    at: ALL_HOURS,
  }) as const

/** The hours that each word allows. It formats every hour, so that all output of `calendar` can be read. */
function collectHourWords({ source: { calendar }, key, list, addTerm }: Builder): Map<string, HourSet> {
  const hourWords = new Map<string, HourSet>()
  const add = (word: string, hours: HourSet) => hourWords.set(word, (hourWords.get(word) ?? 0) | hours)
  // German "am" and Welsh "am" mean "on" and "at", so AM and PM only follow a clock unless the locale puts them first.
  const addUnlessEnglish = (word: string, hours: HourSet) => /^[ap]m$/.test(word) || add(word, hours)
  for (let hour = 0; hour < 24; hour++) {
    const onlyThisHour = hoursBetween(hour, hour)
    addUnlessEnglish(key(calendar.dayPeriod(hour)), onlyThisHour)
    for (const hourCycle of [undefined, 'h12', 'h23'] as const) {
      const time = calendar.time(hour * HOUR_MS, hourCycle)
      const [before, mark, after = ''] = key(time).split(/\d+/)
      add(before, onlyThisHour)
      addUnlessEnglish(after, onlyThisHour)
      if (!'.:'.includes(mark)) addTerm(mark, 'oclock')
      for (const word of key(calendar.dayAtTime(time).replace('{1}', '')).split('{0}')) add(word, ALL_HOURS)
    }
  }
  for (const [name, hours] of Object.entries(partsOfDay()))
    for (const word of list(name as keyof ReturnType<typeof partsOfDay>)) add(key(word), hours)
  return hourWords
}

/** The language's patterns for "half past three" and "ten to five". */
function spokenPatterns({ dictionary, key, list }: Builder): Pattern[] {
  const patterns: Pattern[] = []
  const add = (pattern: string, minutes: number, direction = 1) => {
    const text = key(pattern).replace('{0}', HOUR).replace('{1}', '{shift}{minuteMark?}')
    patterns.push({ text: `${text}{meridiem?}`, value: minutes, direction })
  }
  const halves = dictionary.everyday.flatMap(({ minutes }) => minutes?.[-30] ?? [])
  for (const { minutes } of dictionary.everyday) eachWord(minutes, (pattern, count) => add(pattern, count))
  eachWord({ 1: list('minutesPast'), '-1': list('minutesTo') }, (pattern, direction) => {
    add(pattern, 0, direction)
    // Dutch "10 voor half 4" is 3:20.
    for (const half of halves) add(pattern.replace('{0}', half), -30, direction)
  })
  return patterns
}

/** Adds the words for times of day. */
export function addTimeWords(builder: Builder): TimeRules {
  const { source, dictionary, terms, key, list, addWord, addTerm } = builder
  for (const [word, hours] of collectHourWords(builder)) {
    // "tonight" names a day, and also limits the hours.
    const periods = hours === ALL_HOURS ? undefined : dictionary.phrases.get(word)
    for (const period of periods ?? [undefined]) addWord(word, period ? { period, hours } : { hours })
  }
  for (const word of [...list('oclock'), ...dictionary.clockUnits]) addTerm(word, 'oclock')
  for (const word of list('noon')) addMeaning(terms, key(word), { slots: NAMED_HOUR, value: 12 })
  for (const word of list('midnight')) addMeaning(terms, key(word), { slots: NAMED_HOUR, value: 0 })
  const isEnglish = source.calendar.relative.language === 'en'
  for (const ending of isEnglish ? ['m', ''] : ['m']) {
    addTerm(`a${ending}`, 'meridiem', hoursBetween(0, 11))
    addTerm(`p${ending}`, 'meridiem', hoursBetween(12, 23))
  }
  const namesOf = (unit: number) =>
    [1, 2, 5].map((count) => dictionary.plainPattern(unit, count).replace('{0}', ''))
  for (const name of [...namesOf(MINUTES), 'min', ...list('minuteMarks')]) addTerm(name, 'minuteMark')
  for (const name of namesOf(SECONDS)) addTerm(name, 'secondMark')
  return {
    clockPatterns: compilePatterns([
      ...CLOCKS.map((clock) => ({ text: `${clock}{meridiem?}` })),
      ...spokenPatterns(builder),
    ]),
    isTwelveHour: !key(source.calendar.time(23 * HOUR_MS, undefined)).includes('23'),
  }
}
