import type { Language, WordChange } from '../../languages/language'
import { names, readJson } from '../cldr/data'
import { byTag, LANGUAGES } from '../languages'
import { ordinalsOf } from '../sections/names'
import { constant, lookup, mapValues, toSource } from './source'

const anyOf = (choices: string[]) => (choices.length === 1 ? choices[0] : `(${choices.join('|') || '(?!)'})`)

const testFor = (tags: string[]) => `/^${anyOf(tags)}\\b/.test(tag)`

/** A function that tells whether a tag's language has a rule, or has this value for it. */
function languagesWith<Field extends keyof Language>(name: string, field: Field, value?: Language[Field]) {
  const tags = Object.entries(byTag(field)).flatMap(([tag, own]) => (!value || own === value ? tag : []))
  return `export const ${name} = (tag: string): boolean => ${testFor(tags)}\n`
}

/** A function that gives the rule of a tag's language, for callers that have a whole tag. */
function ruleByTag(name: string, rules: Record<string, unknown>, type: string): string {
  const choices = Object.entries(rules).map(([tag, rule]) => `${testFor([tag])} ? ${toSource(rule)} : `)
  return `export const ${name} = (tag: string): ${type} | undefined => ${choices.join('')}undefined\n`
}

function wordChanges(name: string, changes: Record<string, WordChange>): string {
  const packed = mapValues(changes, ({ before, usual, changed }) => [before, usual, changed])
  return lookup(name, packed, '[before: RegExp, usual: string | RegExp, changed: string]')
}

const dateMarks = (field: 'year' | 'month' | 'day') => [
  ...new Set(Object.values(byTag('dateMarks')).flatMap((marks) => marks[field])),
]

function calendarRules(): string[] {
  const phrases = mapValues(byTag('weekdayPhrases'), (weeks) => [weeks.last, weeks.this, weeks.next])
  const periods = mapValues(byTag('lostDayPeriods'), ({ am, pm }) => [am, pm])
  return [
    lookup('JOINTS', byTag('dayAtTime'), 'string'),
    lookup('FORCED_JOINTS', byTag('forcedDayAtTime'), 'string'),
    wordChanges('WORDS_BEFORE_TIMES', byTag('wordBeforeTime')),
    lookup('FIRST_OF_MONTH_SUFFIXES', byTag('firstOfMonthSuffix'), 'string'),
    lookup('WEEKDAY_PHRASES', phrases, 'string[]'),
    lookup('LOST_DAY_PERIODS', periods, 'string[]'),
    languagesWith('hasRootEra', 'hasRootEra'),
  ]
}

function listRules(): string[] {
  const prefixes = Object.values(byTag('prefixConjunction'))
  return [
    languagesWith('lacksConjunction', 'omitsConjunction', 'always'),
    languagesWith('lacksConjunctionInTense', 'omitsConjunction', 'relative'),
    ruleByTag('separatorsOf', byTag('separators'), 'Record<string, string | undefined>'),
    constant('PREFIX_CONJUNCTION', new RegExp(`${anyOf(prefixes.map(({ word }) => word))}$`)),
    constant('TAKES_PREFIX', new RegExp(`^[${prefixes.map(({ letters }) => letters).join('')}]`)),
    wordChanges('CONJUNCTIONS_BEFORE_LABELS', byTag('conjunctionBeforeLabel')),
  ]
}

function nameRules(): string[] {
  const { eras, periods, dateFnsPeriods } = byTag('dateSpellings').en
  const { am, pm, ...hours } = periods
  const eraPairs = eras.map(({ before, after }) => [before, after])
  const respelt = mapValues(dateFnsPeriods, ({ wide, narrow }) => [wide, narrow])
  const marks = { year: dateMarks('year'), month: dateMarks('month'), day: dateMarks('day') }
  const { persian } = readJson('cldr-cal-persian-full/main/und/ca-persian.json').main.und.dates.calendars
  return [
    languagesWith('needsYearBesideMonth', 'needsYearBesideMonth'),
    constant('ENGLISH_PERIODS', { halves: [am, pm], ...hours }),
    lookup('RESPELT_PERIODS', respelt, '[wide: string, narrow: string]'),
    lookup('WRONG_JOINTS', byTag('wrongDateTimeSeparator'), 'string'),
    constant('ROOT_PERSIAN_MONTHS', names(persian.months.format.wide).join(' ')),
    constant('ENGLISH_ERAS', eraPairs),
    lookup('UNIT_MARKS', marks, 'string[]'),
  ]
}

function phraseRules(): string[] {
  const months = mapValues(byTag('abbreviatedMonths'), ({ cldr, ours }) => [cldr, ours])
  return [
    languagesWith('omitsSpace', 'omitsSpaceBeforeUnit'),
    ruleByTag('abbreviatedMonthsOf', months, '[cldr: RegExp, ours: string]'),
    languagesWith('hasBracketedCounts', 'hasBracketedCounts'),
  ]
}

/** The data of each module in `src/rules`, in a module of the same name, so that bundlers keep the two together. */
export const ruleModules = (): Record<string, string[]> => ({
  calendar: calendarRules(),
  capitals: [ruleByTag('initialCapitalOf', byTag('initialCapital'), '{ small: string; capital: string }')],
  endings: [
    languagesWith('inflectsLast', 'inflectsOnlyLastUnit', 'always'),
    languagesWith('inflectsLastInFuture', 'inflectsOnlyLastUnit', 'future'),
  ],
  lists: listRules(),
  names: nameRules(),
  ordinals: [
    "import type { OrdinalRules } from '@timewords/core/sections/names'\n",
    constant('ENGLISH_ORDINALS', ordinalsOf(LANGUAGES.en)?.day, 'OrdinalRules'),
  ],
  phrases: phraseRules(),
  'shared-words': [languagesWith('sharesWords', 'sharesWords')],
  shorthand: [
    languagesWith('reusesEnglishLetters', 'reusesEnglishLetters'),
    languagesWith('hasDottedClocks', 'hasDottedClocks'),
  ],
  moments: [
    constant('YEAR_MARKS', dateMarks('year').join('')),
    lookup('DATE_MARKS', byTag('dateMarks'), '{ year: string[]; month: string[]; day: string[] }'),
    lookup(
      'CLOCK_UNITS',
      mapValues(byTag('clockUnits'), (words) => words.join()),
      'string',
    ),
  ],
})
