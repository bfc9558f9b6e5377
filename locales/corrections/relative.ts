import { beninLetters, type Change, type Correction, slips } from './correction'

const FILE = 'dateFields'
const UNITS = 'year|month|week|day|hour|minute|second'

const everyWidth = (units: string) => `(${units})(-short|-narrow)?`

/** The phrases of a tense. Each argument may have alternatives, and `field` is CLDR's: "hour", "hour-short". */
const phrase = (tense: string, field = everyWidth(UNITS), count = '\\w+') =>
  new RegExp(`\\.(${field})\\.relativeTime-type-(${tense})\\.relativeTimePattern-count-(${count})$`)

const NOW = /\.second(-short|-narrow)?\.relative-type-0$/

/** CLDR's root, which stands in for a phrase that nobody has translated: "-{0} h". */
const ROOT = /^[-+]\{0\} \w+$/

/** Both tenses of the units that have only the root's signs. `%` in a frame stands for the unit's name. */
const framed = (past: string, future: string, names: Record<string, string>) =>
  Object.entries(names).flatMap(([unit, name]): Change[] => [
    [phrase('past', everyWidth(unit)), ROOT, past.replace('%', name)],
    [phrase('future', everyWidth(unit)), ROOT, future.replace('%', name)],
  ])

const wrongTense = [
  ...slips(
    FILE,
    'ar',
    '"خلال" starts the future. The long phrase, and every other count of the short one, has "قبل".',
    [phrase('past'), 'خلال', 'قبل'],
  ),
  ...slips(
    FILE,
    'ti',
    'It is the phrase for days ahead. Every other past phrase has "ቅድሚ", as the short one for days has.',
    [phrase('past', 'day'), 'ኣብ', 'ቅድሚ'],
  ),
  ...slips(FILE, 'hi-Latn', '"mein" is the future, and every other past phrase has "pahle".', [
    phrase('past'),
    'mein',
    'pahle',
  ]),
  ...slips(FILE, 'pcm', 'It is the phrase for hours ahead. Ours is the short one for hours past.', [
    phrase('past', 'hour-narrow'),
    'Fọ {0} áwa wé de kọm',
    '{0} áwa wé dọ́n pas',
  ]),
  ...slips(FILE, 'ps', '"کې" ends the future, and every other past phrase has "مخکې".', [
    phrase('past', 'second-narrow'),
    ' کې',
    ' مخکې',
  ]),
  ...slips(FILE, 'chr', '"ᏥᎨᏒ" is "ago": it ends every past phrase, and no other future one.', [
    phrase('future'),
    ' ᏥᎨᏒ',
    '',
  ]),
]

const noTense = [
  ...slips(
    FILE,
    'so',
    'The future is the bare duration. "kadib" (after) pairs with the "kahor" (before) of the past; Carbon spells it "kedib".',
    [phrase('future', 'minute'), 'daqiidadood', 'daqiiqadood'],
    [phrase('future'), /^\{0\} \S+$/, '$& kadib'],
  ),
  ...slips(
    FILE,
    'ta',
    'The abbreviation drops the ending that says "in". Ours are the long phrases.',
    ...[
      ['year', 'ஆண்டில்', 'ஆண்டுகளில்'],
      ['month', 'மாதத்தில்', 'மாதங்களில்'],
      ['week', 'வாரத்தில்', 'வாரங்களில்'],
      ['day', 'நாளில்', 'நாட்களில்'],
      ['hour', 'மணிநேரத்தில்', 'மணிநேரத்தில்'],
      ['minute', 'நிமிடத்தில்', 'நிமிடங்களில்'],
      ['second', 'விநாடியில்', 'விநாடிகளில்'],
    ].flatMap(([unit, one, other]): Change[] => [
      [phrase('future', everyWidth(unit), 'one'), /\S+\.$/, one],
      [phrase('future', everyWidth(unit), 'other'), /\S+\.$/, other],
    ]),
  ),
  ...slips(FILE, 'kok', 'The abbreviation drops the ending that says "in". Ours is the long phrase.', [
    phrase('future', everyWidth('minute'), 'other'),
    /मिण\.?$/,
    'मिणटांनी',
  ]),
]

const untranslated = [
  ...slips(
    FILE,
    'qu',
    'Ours are the short phrases for years. "kunan" is the word in "kunan punchaw" (today) and "kunan wata" (this year).',
    [phrase('past', 'year'), ROOT, '{0} qipa watapi'],
    [phrase('future', 'year'), ROOT, '{0} watapi'],
    [NOW, 'now', 'kunan'],
  ),
  ...slips(FILE, 'hi-Latn', 'Ours is the long word.', [NOW, 'now', 'abhi']),
  ...slips(FILE, 'sd', 'Ours is the short phrase.', [phrase('future', 'minute'), ROOT, '{0} منٽن ۾']),
  ...slips(
    FILE,
    'yo',
    'The names are those of CLDR’s fields, the past is its "Ọdún {0} sẹ́yìn", and the future is Moment’s "ní wákati 2".',
    ...framed('% {0} sẹ́yìn', 'ní % {0}', {
      month: 'oṣù',
      week: 'ọ̀sẹ̀',
      day: 'ọjọ́',
      hour: 'wákàtí',
      minute: 'ìṣẹ́jú',
      second: 'ìṣẹ́jú àáyá',
    }),
    [phrase('past', everyWidth('year')), /.*[ỌƆ]dún.*/, 'ọdún {0} sẹ́yìn'],
    [phrase('future', everyWidth('year')), /.*[ỌƆ]dún.*/, 'ní ọdún {0}'],
  ),
  ...beninLetters(FILE, phrase('past|future')),
  ...slips(
    FILE,
    'ig',
    'The names are those of CLDR’s fields and units, and the past is its narrow "Afọ {0} gara aga". "n’ime" (within) is model-written.',
    ...framed('% {0} gara aga', 'n’ime % {0}', {
      year: 'afọ',
      month: 'ọnwa',
      week: 'izu',
      day: 'ụbọchị',
      hour: 'awa',
      minute: 'nkeji',
      second: 'sekọnd',
    }),
    [phrase('past'), 'Afọ', 'afọ'],
    [phrase('past'), 'n’ụbọchị', 'ụbọchị'],
    [phrase('future'), 'n’ụbọchị', 'n’ime ụbọchị'],
  ),
]

const strayMarks = [
  ...slips(
    FILE,
    'he',
    'The singular and the dual say their own count. Moment and date-fns have "לפני שעתיים".',
    [phrase('past|future'), ' ({0})', ''],
  ),
  ...slips(FILE, 'fil', 'The brackets are a translator’s note. The long and narrow phrases have none.', [
    phrase('past|future'),
    '(na) ',
    '',
  ]),
  ...slips(FILE, 'ti', 'A sign is left from the root. The narrow phrase has none.', [
    phrase('past'),
    '-{0}',
    '{0}',
  ]),
  ...slips(
    FILE,
    'ak',
    'A sign is left from the root, and spaces are lost. The other phrases have the name, a space and the count.',
    [phrase('past', 'month'), '-{0} bosome', 'bosome {0}'],
    [phrase('past|future'), /(\S)\{0\}/, '$1 {0}'],
    [phrase('future'), 'mu.', 'mu'],
  ),
  ...slips(
    FILE,
    'pcm',
    'The phrase for years has a small letter, a space after the count, and "wé de kọm" (that is coming).',
    [phrase('future'), /^Fọ \{0\} ?/, 'fọ {0} '],
    [phrase('future'), /Sẹ́kọn$/, 'sẹ́kọn wé de kọm'],
  ),
  ...slips(
    FILE,
    'sw',
    'No other unit has a capital.',
    [phrase('past'), 'Sekunde', 'sekunde'],
    [phrase('past'), 'Saa', 'saa'],
  ),
  ...slips(FILE, 'zu', 'No other phrase ends a sentence.', [phrase('past'), /\.$/, '']),
  ...slips(FILE, 'cy', 'The stop belongs to the abbreviation, as in the narrow phrase.', [
    phrase('past'),
    'ws yn ôl.',
    'ws. yn ôl',
  ]),
  ...slips(FILE, 'ca', 'An opening quote stands for the apostrophe that every other phrase has.', [
    phrase('future'),
    'd‘aquí',
    'd’aquí',
  ]),
]

/** Slips in CLDR's phrases for past and future, and in its word for now. */
export const corrections: Correction[] = [...wrongTense, ...noTense, ...untranslated, ...strayMarks]
