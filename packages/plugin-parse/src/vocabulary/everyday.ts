interface EverydayWords {
  /** From years down to milliseconds, each a list of words. */
  units?: string
  /** Words for one of a unit, and for half of one. */
  one?: string
  half?: string
  /** What adds a half after a unit. */
  andHalf?: string
  /** The "to" of a range, where it is spelt like a unit. */
  to?: string
}

/** Common words that CLDR's patterns do not have. Model-written. */
export const EVERYDAY_WORDS: Record<string, EverydayWords | undefined> = {
  af: { units: ';;;;ure' },
  ar: { units: 'عام,أعوام,سنين;شهور;;;;;ثواني', half: 'نصف' },
  bn: { units: ';;;;ঘন্টা' },
  ca: { units: ';;;;;;;milisegon,milisegons', one: 'un,una', half: 'mig,mitja', to: 'a' },
  cs: { units: ';;;dnů;;;vteřina,vteřiny,vteřin', half: 'půl' },
  da: { one: 'en,et', half: 'en halv,et halvt' },
  de: {
    units: ';;;;Stdn',
    one: 'ein,eine,einer,einem,einen',
    half: 'halbe,eine halbe,ein halbes,ein halber',
  },
  el: { units: 'χρόνος,χρόνο,χρόνια;;;μέρα,μέρες', one: 'ένα,ένας,μία', half: 'μισή,μισό' },
  en: { andHalf: 'and a half' },
  es: { units: ';;;;hs;;seg,segs', one: 'un,una', half: 'media,medio', andHalf: 'y media,y medio', to: 'a' },
  fa: { units: ';;;;;;;میلی ثانیه', one: 'یک', half: 'نیم' },
  fi: { half: 'puoli' },
  fr: {
    units: 'année,années;;;;;mn',
    one: 'un,une',
    half: 'une demi,une demi-,un demi-,demi-',
    andHalf: 'et demi,et demie',
    to: 'a',
  },
  gl: { to: 'a' },
  he: { units: ';;;;;;;מילישנייה,מילישניות', half: 'חצי' },
  hi: { units: 'साल;महीना,महीने;हफ़्ता,हफ़्ते,हफ्ता,हफ्ते', one: 'एक', half: 'आधा,आधे' },
  is: { units: ';;;;klukkutími,klukkutíma,klukkutímar' },
  it: { one: "un,una,un'", half: "mezza,mezzo,mezz'", andHalf: 'e mezza,e mezzo' },
  ja: { units: '年間;ヶ月,ケ月,カ月,ヵ月,箇月;週;日間;;分間;秒間', andHalf: '半' },
  kn: { units: ';ತಿಂಗಳುಗಳು;;;;ನಿಮಿಷ' },
  ko: { units: ';달;주일;;;;;밀리 초', andHalf: '반' },
  mk: { units: ';;недела,недели' },
  mn: { units: ';;;өдөр' },
  nb: { units: ';;;dag,dager', one: 'en,ett', half: 'en halv,et halvt' },
  nl: { units: 'jaren;;;;uren', one: 'een', half: 'half,een half,een halve' },
  nn: { units: ';månader;;dag,dagar' },
  pl: { half: 'pół' },
  pt: { one: 'um,uma', half: 'meia,meio', andHalf: 'e meia,e meio' },
  ru: { units: ';;;сутки,суток', one: 'один,одна,одну', half: 'пол' },
  sv: { one: 'en,ett', half: 'en halv,ett halvt' },
  sw: { units: ';;;masiku;masaa;;;milisekunde' },
  ta: { units: 'வருடம்,வருடங்கள்;;;;;நிமிடம்;வினாடி,வினாடிகள்;மில்லி விநாடி,மில்லி விநாடிகள்' },
  tr: { units: 'sene', one: 'bir', half: 'yarım' },
  uz: { units: ';;;;;minut;sekund;millisekund' },
  zh: { units: ';;星期,个星期,個星期,周,週;天;个小时,個小時,钟头,鐘頭;分', half: '半' },
}
