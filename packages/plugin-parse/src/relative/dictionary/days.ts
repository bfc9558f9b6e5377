import { MONTHS, WEEKS, YEARS } from '@timewords/time/units'
import type { Weekday } from '../grammar/parts'
import type { Builder } from './builder'
import { abbreviationsOf, eachWord } from './meanings'
import { periodNamesOf } from './relative'

type Week = NonNullable<Weekday['week']>

/** Each weekday's names. An abbreviation is left out if it has another meaning: Czech "po" is also "after". */
function weekdayNames({ source, dictionary, words, terms, key }: Builder): string[][] {
  const fullNames = Array.from({ length: 7 }, (_, index) =>
    [
      source.calendar.weekday(index),
      ...(source.spellings?.weekdays?.[index] ?? []),
      ...dictionary.everyday.flatMap(({ weekdays }) => weekdays?.[index] ?? []),
    ].map(key),
  )
  const shortNames = source.shortWeekdays.map(key)
  const isFree = (name: string) =>
    !/^[a-z]?$/.test(name) &&
    !words.has(name) &&
    !dictionary.wrappers.get(`${name}#`)?.sign &&
    (terms.get(name) ?? []).every(({ slots }) => slots[0] === 'month')
  // Turkish "cuma" is Friday, and also the start of "cumartesi".
  const isUnique = (start: string) => fullNames.filter(([name]) => name.startsWith(start)).length === 1
  return fullNames.map((names, index) => {
    const short = shortNames[index] ? [shortNames[index], `(${shortNames[index]})`] : []
    const starts = abbreviationsOf(names[0]).filter(isUnique)
    return [...names, ...[...short, ...starts].filter(isFree)]
  })
}

/** A weekday's phrases, such as "next Monday", with the weeks that each can mean. */
function weekdayPhrases(builder: Builder, index: number, names: string[]): Map<string, Week[]> {
  const { source, dictionary, key, list } = builder
  const phrases = new Map<string, Week[]>()
  const add = (phrase: string, week: Week) => phrases.set(phrase, [...(phrases.get(phrase) ?? []), week])
  const fill = (pattern: string) => names.map((name) => key(pattern).replace('{0}', name))
  const phraseOf = (week: number) => key(source.calendar.weekdayPhrase(week, index) ?? '')
  for (const week of [-1, 0, 1]) add(phraseOf(week), week)
  for (const { nearby } of dictionary.everyday)
    eachWord(nearby, (pattern, week) => {
      for (const phrase of fill(pattern)) add(phrase, week)
    })
  // These replace any other meaning of the same words.
  if (source.calendar.namesComingDay(index)) phrases.set(phraseOf(0), ['coming'])
  for (const week of ['coming', 'recent'] as const)
    for (const phrase of list(week).flatMap(fill)) phrases.set(phrase, [week])
  return phrases
}

function addWeekdays(builder: Builder): void {
  const { dictionary, addWord, addTerm } = builder
  const thisWeek = [...dictionary.phrases].flatMap(([phrase, periods]) =>
    periods.some(({ unit, count }) => unit === WEEKS && count === 0) ? phrase : [],
  )
  weekdayNames(builder).forEach((names, index) => {
    const phrases = weekdayPhrases(builder, index, names)
    for (const name of names) {
      addTerm(name, 'weekday', index)
      // In Norwegian and Hebrew the name alone is the phrase for this week's day.
      if (!phrases.has(name)) addWord(name, { weekday: { index } })
    }
    for (const [phrase, weeks] of phrases) {
      // Swedish "nästa mån." is next month.
      if (dictionary.phrases.get(phrase)?.some(({ unit }) => unit !== WEEKS)) continue
      // "this Monday" can follow `tense`, but "this week's Monday" cannot.
      const mayFollowTense = !thisWeek.some((words) => phrase.includes(words))
      for (const week of weeks)
        addWord(phrase, { weekday: { index, week: week === 0 && mayFollowTense ? 'this' : week } })
    }
  })
}

/** Adds the words for days, weeks, months and years, and the small words around them. */
export function addDayWords(builder: Builder): void {
  const { dictionary, words, list, addWord } = builder
  for (const [phrase, periods] of dictionary.phrases)
    if (!words.get(phrase)?.some(({ period }) => period))
      for (const period of periods) addWord(phrase, { period })
  for (const unit of [YEARS, MONTHS, WEEKS])
    for (const name of periodNamesOf(dictionary, unit)) addWord(name, { period: { unit } })
  for (const edge of ['start', 'end'] as const) for (const word of list(edge)) addWord(word, { edge })
  for (const word of [...list('on'), ...list('of')].flatMap((pattern) => pattern.split('{0}')))
    addWord(word, {})
  addWeekdays(builder)
  // These come after the weekdays, so that German "so" keeps both meanings: Sunday and "about".
  for (const word of list('about').flatMap((pattern) => pattern.split('{0}'))) addWord(word, {})
}
