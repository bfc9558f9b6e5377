import { beninLetters, type Change, type Correction, slips } from './correction'

const FILE = 'units'

/** The plain forms of a unit. Each argument may have alternatives. */
const form = (width: string, unit: string, count = '\\w+') =>
  new RegExp(`^units\\.(${width})\\.duration-(${unit})\\.unitPattern-count-(${count})$`)

const singular = (pattern: string) => ({ 'unitPattern-count-one': pattern })

const ANY_WIDTH = 'long|short|narrow'
const ABBREVIATED = 'short|narrow'

/** The root's initials of English words, and English abbreviations. "h", "min" and "s" pass as symbols. */
const ENGLISH = /^\{0\} ?(y|m|mths|w|wks)$/
const LATIN = /^\{0\} ?[a-z]+$/

const abbreviatedLongForms = [
  ...slips(
    FILE,
    'ta',
    'CLDR’s names for the units are "மணிநேரம்" and "நிமிடம்", as in humanize-duration.',
    [form('long', 'hour'), 'ம.', 'மணிநேரம்'],
    [form('long', 'minute'), 'நிமி.', 'நிமிடம்'],
  ),
  ...slips(
    FILE,
    'rm',
    'CLDR’s own phrases are "avant {0} ura" and "avant {0} uras".',
    [form('long', 'hour', 'one'), / h$/, ' ura'],
    [form('long', 'hour', 'other'), / h$/, ' uras'],
  ),
  ...slips(
    FILE,
    'cv',
    'Moment has "сехет", "минут" and "ҫеккунт", as CLDR’s own past phrases have.',
    [form('long', 'hour'), /сех$/, 'сехет'],
    [form('long', 'minute'), /мин$/, 'минут'],
    [form('long', 'second'), / ҫ$/, ' ҫеккунт'],
  ),
  ...slips(
    FILE,
    'ga',
    'Ours are the words of CLDR’s own past phrases. Moment also spells the units out.',
    [form('long', 'year', 'two'), /bhl$/, 'bhliain'],
    [form('long', 'year', 'few|many'), /bl$/, 'bliana'],
    [form('long', 'year', 'other'), /bl$/, 'bliain'],
    [form('long', 'week', 'two'), 'scht', 'sheachtain'],
    [form('long', 'week', 'few|many'), 'scht', 'seachtaine'],
    [form('long', 'week', 'one|other'), 'scht', 'seachtain'],
    [form('long', 'hour', 'many'), / u$/, ' n-uair an chloig'],
    [form('long', 'hour', 'one|two|few|other'), / u$/, ' uair an chloig'],
    [form('long', 'minute'), /nóim$/, 'nóiméad'],
    [form('long', 'second'), /oic$/, 'oicind'],
  ),
  ...slips(
    FILE,
    'kok',
    'Ours are the words of CLDR’s own past phrases. Moment has "म्हयने".',
    [form('long', 'month'), /म्ह$/, 'म्हयने'],
    [form('long', 'minute'), /मिन$/, 'मिनूट'],
  ),
  ...slips(
    FILE,
    'yo',
    'The names are those of CLDR’s fields. Moment spells them out too, and puts the count after them.',
    ...Object.entries({
      year: 'ọdún',
      month: 'oṣù',
      week: 'ọ̀sẹ̀',
      day: 'ọjọ́',
      hour: 'wákàtí',
      minute: 'ìṣẹ́jú',
      second: 'ìṣẹ́jú àáyá',
    }).map(([unit, name]): Change => [form('long', unit), /^\{0\}.+|^.j \{0\}$/, `${name} {0}`]),
  ),
  ...beninLetters(FILE, form('long', '\\w+')),
]

const untranslated = [
  ...slips(
    FILE,
    'ps',
    'Latin letters in Arabic script. Ours are the long forms, and "ساعتونه" is in CLDR’s past phrase and in Moment.',
    ...[
      ['year', 'کال', 'کالونه'],
      ['month', 'مياشت', 'مياشتې'],
      ['week', 'اونۍ', 'اونۍ'],
      ['hour', 'ساعت', 'ساعتونه'],
      ['minute', 'دقیقه', 'دقیقې'],
      ['second', 'ثانیه', 'ثانیې'],
    ].map(
      ([unit, one, other]): Change => [
        form(ANY_WIDTH, unit, 'other'),
        LATIN,
        `{0} ${other}`,
        singular(`{0} ${one}`),
      ],
    ),
    [form('narrow', 'day', 'other'), LATIN, '{0} ورځې'],
  ),
  ...slips(FILE, 'my', 'Latin letters in Burmese script. Ours is the long form.', [
    form(ABBREVIATED, 'second'),
    LATIN,
    '{0} စက္ကန့်',
  ]),
  ...slips(
    FILE,
    'zu',
    'English initials. Ours are the wider forms, and for years the words of CLDR’s own past phrases.',
    [form(ANY_WIDTH, 'year', 'other'), ENGLISH, '{0} iminyaka', singular('{0} unyaka')],
    [form('narrow', 'month', 'other'), ENGLISH, '{0} izinyanga', singular('{0} nyanga')],
    [form('narrow', 'week', 'other'), ENGLISH, '{0} amaviki', singular('{0} viki')],
  ),
  ...slips(
    FILE,
    'qu',
    'English initials. Ours are the long forms.',
    [form(ABBREVIATED, 'year'), ENGLISH, '{0} wata'],
    [form(ABBREVIATED, 'month'), ENGLISH, '{0} killa'],
    [form(ABBREVIATED, 'week'), ENGLISH, '{0} semana'],
  ),
  ...slips(
    FILE,
    'ak',
    'English initials, and a symbol for a long form. Ours are the long forms.',
    [form(ABBREVIATED, 'year'), ENGLISH, 'mfeɛ {0}'],
    [form(ABBREVIATED, 'month'), ENGLISH, 'Bosome {0}'],
    [form(ABBREVIATED, 'week'), ENGLISH, 'nnawɔtwe {0}'],
    [form('long', 'second'), '{0} s', 'sima sini {0}'],
  ),
  ...slips(
    FILE,
    'ig',
    'English initials. Ours are the names of CLDR’s fields.',
    [form(ABBREVIATED, 'year'), ENGLISH, '{0} Afọ'],
    [form(ABBREVIATED, 'month'), ENGLISH, '{0} Ọnwa'],
    [form(ABBREVIATED, 'week'), ENGLISH, '{0} Izu'],
  ),
]

const perUnit = [
  ...slips(FILE, 'ti', 'The slash says "per month".', [form(ANY_WIDTH, 'month'), '/', ' ']),
  ...slips(FILE, 'ps', 'The slash says "per year".', [form('short', 'year'), '/', ' ']),
  ...slips(FILE, 'yo', 'The slash says "per minute".', [form('narrow', 'minute'), '/', ' ']),
  ...slips(FILE, 'sd', 'It is CLDR’s pattern for "per second".', [form('long', 'second'), 'في ', '']),
]

const wrongForms = [
  ...slips(FILE, 'so', 'The count is missing.', [form('short', 'year'), /^snd$/, '{0} snd']),
  ...slips(FILE, 'ky', 'The hyphen makes an ordinal, as in a date. The plural has none.', [
    form(ABBREVIATED, 'year'),
    '{0}-',
    '{0} ',
  ]),
  ...slips(FILE, 'ig', '"Ọtụtụ" is "many", from the unit’s heading. Months and minutes are without it.', [
    form(ANY_WIDTH, '\\w+'),
    'Ọtụtụ ',
    '',
  ]),
  ...slips(FILE, 'am', 'A plural for one. CLDR’s own past phrase and humanize-duration have "ቀን".', [
    form(ANY_WIDTH, 'day', 'one'),
    'ቀናት',
    'ቀን',
  ]),
  ...slips(FILE, 'be', 'Moment, date-fns and CLDR’s own past phrase have "2 месяцы".', [
    form('long', 'month', 'few'),
    'месяца',
    'месяцы',
  ]),
  ...slips(
    FILE,
    'sl',
    'Moment, date-fns and humanize-duration have "3 leta". CLDR has "milisekund" with one l everywhere else.',
    [form('long', 'year', 'few'), /let$/, 'leta'],
    [form('long', 'millisecond'), 'milli', 'mili'],
  ),
  ...slips(
    FILE,
    'kn',
    'An ending for a sentence’s subject, which hours and years lack, as do date-fns and humanize-duration.',
    [form('long', 'week|day|minute', 'one'), /ವು$/, ''],
  ),
  ...slips(FILE, 'kok', 'The ending says "in", as in CLDR’s future phrases. Its past phrase has "सॅकंड".', [
    form('long', '\\w*second'),
    'सेकंदांनी',
    'सॅकंड',
  ]),
]

/** Slips in CLDR's plain forms of units. */
export const corrections: Correction[] = [...abbreviatedLongForms, ...untranslated, ...perUnit, ...wrongForms]
