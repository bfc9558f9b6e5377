// What single languages do with the names in a date.

export const isEnglish = (language: string): boolean => language === 'en'

/** Intl gives Greek's standalone month only beside a year. */
export const needsYearBesideMonth = (language: string): boolean => language === 'el'

/** English has words for two hours of the day, and people in many countries type its AM and PM. */
export const ENGLISH_PERIODS = { halves: ['a. m.', 'p. m.'], midnight: 'midnight', noon: 'noon' }

/** How date-fns spells them in its longer tokens, `aaaa` and `aaaaa`. */
export const RESPELT_PERIODS: Record<string, [wide: string, narrow: string] | undefined> = {
  am: ['a.m.', 'a'],
  pm: ['p.m.', 'p'],
  midnight: ['midnight', 'mi'],
  noon: ['noon', 'n'],
}

/** What CLDR, and so Intl, has between a date and its time where a space belongs. */
export const WRONG_JOINTS: Record<string, string | undefined> = { as: ' at ', az: '/' }

/** CLDR's root names, for where neither a table nor Intl has the calendar in a language. */
export const ROOT_ERAS: Record<string, string | undefined> = { buddhist: 'BE', persian: 'AP' }
export const ROOT_PERSIAN_MONTHS =
  'Farvardin Ordibehesht Khordad Tir Mordad Shahrivar Mehr Aban Azar Dey Bahman Esfand'

/** The era of the calendar that a language's dates are in by default, as CLDR names it. */
export const OWN_ERAS: Record<string, { long: string[]; short: string[] } | undefined> = {
  fa: { long: ['', 'هجری شمسی'], short: ['', 'ه\u200d.ش.'] },
  th: { long: ['', 'พุทธศักราช'], short: ['', 'พ.ศ.'] },
}

/** The other ways in which English eras are typed. */
export const ENGLISH_ERAS = [
  ['B.C.', 'A.D.'],
  ['B.C.E.', 'C.E.'],
]

/** What Chinese, Japanese and Korean users type after each number, though their short dates have slashes or dots. */
export const UNIT_MARKS: Record<string, string[] | undefined> = {
  year: ['年', '년'],
  month: ['月', '월'],
  day: ['日', '号', '號', '일'],
}
