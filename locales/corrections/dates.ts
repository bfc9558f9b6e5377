import { WEEKDAYS } from '../generator/cldr'
import { type Change, type Correction, slips } from './correction'

const MONTHS = Array.from({ length: 12 }, (_, month) => String(month + 1))

/** Puts a language's own initials in place of the English ones of CLDR's root. */
const initials = (names: 'months' | 'days', letters: string): Change[] =>
  letters
    .split(' ')
    .map((letter, index) => [
      new RegExp(`${names}\\.[\\w-]+\\.narrow\\.${(names === 'days' ? WEEKDAYS : MONTHS)[index]}$`),
      /^[A-Z]$/,
      letter,
    ])

const ROOT_INITIALS =
  'These are the English initials of the root, in a language that is written in Arabic letters.'

const patterns: Correction[] = [
  ...slips(
    'ca-gregorian',
    'yo',
    'Five past one is "13:5". CLDR’s own patterns for a chosen hour cycle, and Moment, have two digits.',
    [/timeFormats/, /:m\b/, ':mm'],
    [/timeFormats/, /:s\b/, ':ss'],
  ),
  ...slips(
    'ca-gregorian',
    'az',
    'A slash joins the day and the time: "dünən/13:05". Moment and date-fns have a space.',
    [/dateTimeFormats/, '{1}/{0}', '{1} {0}'],
  ),
  ...slips(
    'ca-gregorian',
    'as',
    'An English "at" joins the date and the time. CLDR’s pattern for relative days has a space.',
    [/dateTimeFormats-atTime/, " 'at' ", ' '],
  ),
  ...slips(
    'ca-gregorian',
    'fr-CM',
    'The twelve-hour clock lacks AM and PM, so that 01:05 and 13:05 read alike. French has them elsewhere.',
    [/availableFormats\.hm$/, /^h:mm$/, 'h:mm a'],
  ),
  ...slips(
    'ca-gregorian',
    'ku-Latn-IQ',
    'CLDR’s timeData gives Iraq the twelve-hour clock, and Intl prints it; the pattern is inherited from Turkey.',
    [/timeFormats\.(short|medium)$/, /^HH(.+)/, 'hh$1 a'],
  ),
]

const names: Correction[] = [
  ...slips(
    'ca-gregorian',
    'ur',
    `${ROOT_INITIALS} Ours are the first letters of CLDR’s full names.`,
    ...initials('months', 'ج ف م ا م ج ج ا س ا ن د'),
    ...initials('days', 'ا پ م ب ج ج ہ'),
  ),
  ...slips(
    'ca-gregorian',
    'sd',
    `${ROOT_INITIALS} Ours are the first letters of CLDR’s full names.`,
    ...initials('months', 'ج ف م ا م ج ج آ س آ ن ڊ'),
  ),
  ...slips(
    'ca-gregorian',
    'ps',
    `${ROOT_INITIALS} Ours are the first letters of CLDR’s full names.`,
    ...initials('days', 'ي د د څ پ ج ا'),
  ),
]

const NEXT_MONDAY = /fields\.mon\.relative-type-1$/

const weekdayPhrases: Correction[] = [
  ...slips('dateFields', 'ak', 'The root’s English. The six other days end in "a ɛdi hɔ".', [
    /fields\.sat\.relative-type-1$/,
    'next Saturday',
    'Memeneda a ɛdi hɔ',
  ]),
  ...slips('dateFields', 'yo', 'The root’s English. Ours follows "Ọjọ́ Àìkú tó ń bọ̀", next Sunday.', [
    NEXT_MONDAY,
    'next Monday',
    'ọjọ́ Ajé tó ń bọ̀',
  ]),
  ...slips('dateFields', 'yo', '"Àná" is yesterday. Ours follows "Ọjọ́ Àìkú tó kọjá", last Sunday.', [
    /fields\.wed\.relative-type--1$/,
    'àná',
    'tó kọjá',
  ]),
  ...slips('dateFields', 'yo-BJ', 'CLDR writes "ɔ" throughout yo-BJ.', [/fields\.(mon|wed)\./, /ọ/g, 'ɔ']),
  ...slips(
    'dateFields',
    'ig',
    'Next Monday has the words for this Monday. The six other days end in "na abịa".',
    [NEXT_MONDAY, 'Monde a', 'Mọnde na abịa'],
  ),
  ...slips(
    'dateFields',
    'fo',
    'This Monday is "næsta mánadag", next Monday, even once it is past. Ours is the form in "mánadagin í næstu viku".',
    [/fields\.(sun|mon|tue|wed|thu|fri|sat)\.relative-type-0$/, /^næsta (.+)$/, '$1in'],
  ),
  ...slips(
    'dateFields',
    'fil',
    'In lower case, "linggo" is a week and not Sunday. "Sa Linggo" lacks the "ngayong" of the other days.',
    [/fields\.sun\.relative-type--1$/, 'linggo', 'Linggo'],
    [/fields\.sun\.relative-type-0$/, /^sa /, 'ngayong '],
  ),
  ...slips('dateFields', 'ha', 'A typo: the six other days have "wannan".', [
    /fields\.sun\.relative-type-0$/,
    'wanan',
    'wannan',
  ]),
  ...slips('dateFields', 'kk-Arab', 'A typo: this and next Wednesday have "سارسەنبى".', [
    /fields\.wed\.relative-type--1$/,
    'سارساەنبى',
    'سارسەنبى',
  ]),
]

export const corrections: Correction[] = [...patterns, ...names, ...weekdayPhrases]
