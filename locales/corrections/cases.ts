import { type Correction, slips } from './correction'

const FILE = 'units'

/** The forms of a long unit in a case. Each argument may have alternatives. */
const form = (name: string, unit: string, count = '\\w+') =>
  new RegExp(`^units\\.long\\.duration-(${unit})\\.(${name})-count-(${count})$`)

/** Slips in CLDR's units by case. Each stands out against the same case of the other units. */
export const corrections: Correction[] = [
  ...slips(
    FILE,
    'fi',
    'These are the elative and the illative. Every other unit has one form for both counts.',
    [form('illative', 'minute'), 'minuutista', 'minuuttiin'],
    [form('partitive', 'year'), 'vuoteen', 'vuotta'],
  ),
  ...slips(FILE, 'hu', 'It is the terminative. Seconds have "másodpercet".', [
    form('accusative', 'millisecond'),
    'percig',
    'percet',
  ]),
  ...slips(FILE, 'lt', 'It is the dative. Weeks have "savaitėmis", and seconds "sekundėmis".', [
    form('instrumental', 'minute'),
    /ėms$/,
    'ėmis',
  ]),
  ...slips(FILE, 'el', 'The count is missing, and the accent is not where "δευτερολέπτου" has it.', [
    form('genitive', 'microsecond'),
    /^μικροδευτερόλεπτου$/,
    '{0} μικροδευτερολέπτου',
  ]),
  ...slips(FILE, 'sr', 'Seconds have "секунду".', [
    form('accusative', '\\w+second', 'one'),
    /секунд[ае]$/,
    'секунду',
  ]),
  ...slips(FILE, 'sr-Latn', 'Seconds have "sekundu".', [
    form('accusative', '\\w+second', 'one'),
    /sekund[ae]$/,
    'sekundu',
  ]),
  ...slips(
    FILE,
    'mr',
    'Days have the endings of other cases than years, months, weeks, hours, minutes and seconds have.',
    [form('accusative', 'day'), 'दिवसांनी', 'दिवसांना'],
    [form('dative', 'day'), 'दिवसाने', 'दिवसाला'],
    [form('ergative', 'day', 'one'), 'शी', 'ने'],
    [form('ergative', 'day', 'other'), 'शी', 'नी'],
    [form('genitive', 'day'), 'दिवसाची', 'दिवसाचा'],
  ),
  ...slips(
    FILE,
    'mr',
    'The plurals are genitives. The locative ends in "त", as in CLDR’s own "मिलिसेकंदात" and "मिलिसेकंदांत".',
    [form('locative', '\\w+'), /(शी|चा|च्या)$/, 'त'],
    [form('locative', 'day'), /दिवसा$/, 'दिवसात'],
  ),
]
