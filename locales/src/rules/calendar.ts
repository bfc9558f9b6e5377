// What single languages do with a day and its time. In the patterns, {1} is the day and {0} the time.

const SPACE = '{1} {0}'
const COMMA = '{1}, {0}'

const JOINTS: Record<string, string | undefined> = {
  // CLDR has an English "at", a slash, and an "on" that only a date can take.
  as: SPACE,
  az: SPACE,
  ur: SPACE,
  // CLDR has an "у" that would turn into "ў" after a vowel, brackets, a colon, and a bare space.
  be: COMMA,
  eu: COMMA,
  ne: COMMA,
  pl: COMMA,
  mk: '{1} во {0}',
  // CLDR puts the time first, and with it the capital of "Hôm qua" in the middle.
  vi: '{1} lúc {0}',
}

/** In the scripts of India, a word between a date and its time is an "on", which cannot follow "yesterday". */
const HOLDS_ON = /\}.*[\u0900-\u0dff].*\{/

/** What joins any day to a time, given what CLDR joins a date to one with. */
export const jointForAnyDay = (language: string, cldr: string): string =>
  JOINTS[language] ?? (HOLDS_ON.test(cldr) ? COMMA : cldr)

const AT_ONE = /^0?1\D/

/** The times before which a word of the joint changes, which CLDR has no way to say. */
const AGREEMENTS: Record<string, [times: RegExp, usual: string, agreeing: string] | undefined> = {
  ast: [AT_ONE, 'les', 'la'],
  ca: [AT_ONE, 'les', 'la'],
  el: [AT_ONE, 'στις', 'στη'],
  es: [AT_ONE, 'las', 'la'],
  pt: [AT_ONE, 'às', 'à'],
  uk: [/^11/, 'о ', 'об '],
  // A time on the 24-hour clock brings its own, abbreviated.
  dsb: [/^zeg/, 'zeger ', ''],
}

/** A joint as it stands before this time: "a la 1:05", but "a las 2:05". */
export function jointBefore(time: string, language: string, joint: string): string {
  // Older engines, and older tables, have only a comma for Spanish.
  const usual = language === 'es' ? '{1} a las {0}' : joint
  const agreement = AGREEMENTS[language]
  return agreement?.[0].test(time) ? usual.replace(agreement[1], agreement[2]) : usual
}

/** Last, this and next, with # for the weekday. Intl cannot say these. */
export const WEEKDAY_PHRASES: Record<string, string[] | undefined> = {
  en: ['last #', 'this #', 'next #'],
  es: ['el # pasado', 'este #', 'el próximo #'],
}

/** The words for AM and PM that CLDR 48.0, and so Node 20, has lost. */
export const LOST_DAY_PERIODS: Record<string, string[] | undefined> = {
  ko: ['오전', '오후'],
  ps: ['غ.م.', 'غ.و.'],
}

/** Pashto has no name for the era of its own calendar, so CLDR starts its dates with the root's. */
export const withoutRootEra = (date: string, locale: string): string =>
  /^ps\b/.test(locale) ? date.replace('AP ', '') : date

/** The languages that name the era in dates of their region's own calendar, as Intl does. */
export const ERAS_IN_DATES: Record<string, string | undefined> = { shn: 'ပ.သ.' }
