import type { ReadingTable } from '@timewords/core/sections/reading'

const byPosition = (words: string, first: number, step: number) =>
  Object.fromEntries(words.split(' ').map((word, index) => [first + index * step, word]))

/** Read only in English: elsewhere "a" is a year or a conjunction, and a "décade" is ten days. */
const english = (): ReadingTable => ({
  units: {
    '2 weeks': 'fortnight,fortnights',
    '3 months': 'quarter,quarters',
    '10 years': 'decade,decades',
    '100 years': 'century,centuries',
    '1000 years': 'millennium,millennia',
  },
  alone: { '2 weeks': 'fortnight' },
  number: {
    ...byPosition(
      'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen',
      0,
      1,
    ),
    ...byPosition('twenty thirty forty fifty sixty seventy eighty ninety', 20, 10),
    100: 'a hundred,hundred',
    1000: 'a thousand,thousand',
  },
  multiplier: { 100: 'hundred', 1000: 'thousand' },
  link: 'and',
  article: 'a,an',
  fraction: { 0.5: 'half', 0.25: 'quarter,quarters' },
  plus: {
    0.5: 'and a half,and half,and one half,& a half',
    0.25: 'and a quarter,and one quarter',
    0.75: 'and three quarters',
  },
  of: 'a,an,of a,of an',
})

/**
 * The commonest words that CLDR's patterns do not have, which are read with no table. Model-written.
 * Every page that parses pays for these: a new word belongs in `locales/languages/<language>/durations.ts`.
 */
export const builtInReading = (language: string): ReadingTable =>
  language === 'en' ? english() : (OTHERS[language === 'no' ? 'nb' : language] ?? {})

const OTHERS: Record<string, ReadingTable | undefined> = {
  af: { units: { hours: 'ure' } },
  ar: { units: { years: 'عام,أعوام,سنين', months: 'شهور', seconds: 'ثواني' }, fraction: { 0.5: 'نصف' } },
  bn: { units: { hours: 'ঘন্টা' } },
  ca: {
    units: { milliseconds: 'milisegon,milisegons' },
    article: 'un,una',
    fraction: { 0.5: 'mig,mitja' },
    to: 'a',
  },
  cs: { units: { days: 'dnů', seconds: 'vteřina,vteřiny,vteřin' }, fraction: { 0.5: 'půl' } },
  cy: { splitsCounts: true },
  da: { article: 'en,et', fraction: { 0.5: 'halv,halvt' } },
  de: {
    units: { hours: 'Stdn' },
    article: 'ein,eine,einer,einem,einen',
    fraction: { 0.5: 'halbe,halbes,halber' },
  },
  el: {
    units: { years: 'χρόνος,χρόνο,χρόνια', days: 'μέρα,μέρες' },
    article: 'ένα,ένας,μία',
    fraction: { 0.5: 'μισή,μισό' },
  },
  es: {
    refused: 'mediodía,mediodia',
    units: { hours: 'hs', seconds: 'seg,segs' },
    article: 'un,una',
    fraction: { 0.5: 'media,medio' },
    plus: { 0.5: 'y media,y medio' },
    to: 'a',
  },
  fa: { units: { milliseconds: 'میلی ثانیه' }, article: 'یک', fraction: { 0.5: 'نیم' } },
  fi: { fraction: { 0.5: 'puoli' } },
  fr: {
    units: { years: 'année,années', minutes: 'mn' },
    article: 'un,une',
    fraction: { 0.5: 'demi,demi-' },
    plus: { 0.5: 'et demi,et demie' },
    to: 'a',
  },
  ga: { splitsCounts: true },
  gd: { splitsCounts: true },
  gl: { to: 'a' },
  he: { units: { milliseconds: 'מילישנייה,מילישניות' }, fraction: { 0.5: 'חצי' } },
  hi: {
    units: { years: 'साल', months: 'महीना,महीने', weeks: 'हफ़्ता,हफ़्ते,हफ्ता,हफ्ते' },
    article: 'एक',
    fraction: { 0.5: 'आधा,आधे' },
  },
  is: { units: { hours: 'klukkutími,klukkutíma,klukkutímar' } },
  it: {
    refused: 'mezzogiorno',
    article: "un,una,un'",
    fraction: { 0.5: "mezza,mezzo,mezz'" },
    plus: { 0.5: 'e mezza,e mezzo' },
  },
  ja: {
    units: {
      years: '年間',
      months: 'ヶ月,ケ月,カ月,ヵ月,箇月',
      weeks: '週',
      days: '日間',
      minutes: '分間',
      seconds: '秒間',
    },
    plus: { 0.5: '半' },
  },
  kn: { units: { months: 'ತಿಂಗಳುಗಳು', minutes: 'ನಿಮಿಷ' } },
  ko: { units: { months: '달', weeks: '주일', milliseconds: '밀리 초' }, plus: { 0.5: '반' } },
  mk: { units: { weeks: 'недела,недели' } },
  mn: { units: { days: 'өдөр' } },
  nb: { units: { days: 'dag,dager' }, article: 'en,ett', fraction: { 0.5: 'halv,halvt' } },
  nl: { units: { years: 'jaren', hours: 'uren' }, article: 'een', fraction: { 0.5: 'half,halve' } },
  nn: { units: { months: 'månader', days: 'dag,dagar' } },
  pl: { fraction: { 0.5: 'pół' } },
  pt: {
    refused: 'meio-dia',
    article: 'um,uma',
    fraction: { 0.5: 'meia,meio' },
    plus: { 0.5: 'e meia,e meio' },
  },
  ru: {
    refused: 'полдень',
    units: { days: 'сутки,суток' },
    article: 'один,одна,одну',
    fraction: { 0.5: 'пол' },
  },
  sv: { article: 'en,ett', fraction: { 0.5: 'halv,halvt' } },
  sw: { units: { days: 'masiku', hours: 'masaa', milliseconds: 'milisekunde' } },
  ta: {
    units: {
      years: 'வருடம்,வருடங்கள்',
      minutes: 'நிமிடம்',
      seconds: 'வினாடி,வினாடிகள்',
      milliseconds: 'மில்லி விநாடி,மில்லி விநாடிகள்',
    },
  },
  tr: { units: { years: 'sene' }, article: 'bir', fraction: { 0.5: 'yarım' } },
  uz: { units: { minutes: 'minut', seconds: 'sekund', milliseconds: 'millisekund' } },
  zh: {
    units: { weeks: '星期,个星期,個星期,周,週', days: '天', hours: '个小时,個小時,钟头,鐘頭', minutes: '分' },
    fraction: { 0.5: '半' },
  },
}
