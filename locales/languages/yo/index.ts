import type { Language } from '../language'

export default {
  ordinals: { day: 'ọjọ́ #', other: '#' },
  durations: {
    words: {
      units: {
        years: 'ọdún',
        months: 'oṣù',
        weeks: 'ọ̀sẹ̀',
        days: 'ọjọ́',
        hours: 'wákàtí',
        minutes: 'ìṣẹ́jú',
        seconds: 'ìṣẹ́jú àáyá',
      },
      unitsLead: true,
      number: {
        1: 'kan',
        2: 'méjì',
        3: 'mẹ́ta',
        4: 'mẹ́rin',
        5: 'márùn-ún, márùn',
        6: 'mẹ́fà',
        7: 'méje',
        8: 'mẹ́jọ',
        9: 'mẹ́sàn-án, mẹ́sàn',
        10: 'mẹ́wàá',
        11: 'mọ́kànlá',
        12: 'méjìlá',
        13: 'mẹ́tàlá',
        14: 'mẹ́rìnlá',
        15: 'mẹ́ẹ̀ẹ́dógún',
        20: 'ogún',
        30: 'ọgbọ̀n',
        40: 'ogójì',
        50: 'àádọ́ta',
        60: 'ọgọ́ta',
        100: 'ọgọ́rùn-ún',
      },
      addsFrom: 100,
      fraction: { 0.5: 'ìdajì' },
      plus: { 0.5: 'àtààbọ̀, àti ààbọ̀' },
      refused: 'oṣù ògún',
    },
    examples: {
      'wákàtí méjì': '2h',
      'ọjọ́ mẹ́ta': '3d',
      'ọgbọ̀n ìṣẹ́jú': '30min',
      'wákàtí kan àtààbọ̀': '90min',
    },
  },
  corrections: [
    {
      section: 'units',
      evidence:
        'We use the names that CLDR gives to the parts of a date. Moment spells them out too, and puts the count after them.',
      changes: [
        { width: 'long', unit: 'year', cldr: /^\{0\}.+|^.j \{0\}$/, ours: 'ọdún {0}' },
        { width: 'long', unit: 'month', cldr: /^\{0\}.+|^.j \{0\}$/, ours: 'oṣù {0}' },
        { width: 'long', unit: 'week', cldr: /^\{0\}.+|^.j \{0\}$/, ours: 'ọ̀sẹ̀ {0}' },
        { width: 'long', unit: 'day', cldr: /^\{0\}.+|^.j \{0\}$/, ours: 'ọjọ́ {0}' },
        { width: 'long', unit: 'hour', cldr: /^\{0\}.+|^.j \{0\}$/, ours: 'wákàtí {0}' },
        { width: 'long', unit: 'minute', cldr: /^\{0\}.+|^.j \{0\}$/, ours: 'ìṣẹ́jú {0}' },
        { width: 'long', unit: 'second', cldr: /^\{0\}.+|^.j \{0\}$/, ours: 'ìṣẹ́jú àáyá {0}' },
      ],
    },
    {
      section: 'units',
      evidence: 'With a slash, the text means "per minute".',
      changes: [{ width: 'narrow', unit: 'minute', cldr: '/', ours: ' ' }],
    },
    {
      section: 'relative',
      evidence:
        'We use the names that CLDR gives to the parts of a date. The past follows CLDR’s "Ọdún {0} sẹ́yìn", and the future follows Moment’s "ní wákati 2".',
      changes: [
        { tense: 'past', unit: 'month', cldr: /^[-+]\{0\} \w+$/, ours: 'oṣù {0} sẹ́yìn' },
        { tense: 'future', unit: 'month', cldr: /^[-+]\{0\} \w+$/, ours: 'ní oṣù {0}' },
        { tense: 'past', unit: 'week', cldr: /^[-+]\{0\} \w+$/, ours: 'ọ̀sẹ̀ {0} sẹ́yìn' },
        { tense: 'future', unit: 'week', cldr: /^[-+]\{0\} \w+$/, ours: 'ní ọ̀sẹ̀ {0}' },
        { tense: 'past', unit: 'day', cldr: /^[-+]\{0\} \w+$/, ours: 'ọjọ́ {0} sẹ́yìn' },
        { tense: 'future', unit: 'day', cldr: /^[-+]\{0\} \w+$/, ours: 'ní ọjọ́ {0}' },
        { tense: 'past', unit: 'hour', cldr: /^[-+]\{0\} \w+$/, ours: 'wákàtí {0} sẹ́yìn' },
        { tense: 'future', unit: 'hour', cldr: /^[-+]\{0\} \w+$/, ours: 'ní wákàtí {0}' },
        { tense: 'past', unit: 'minute', cldr: /^[-+]\{0\} \w+$/, ours: 'ìṣẹ́jú {0} sẹ́yìn' },
        { tense: 'future', unit: 'minute', cldr: /^[-+]\{0\} \w+$/, ours: 'ní ìṣẹ́jú {0}' },
        { tense: 'past', unit: 'second', cldr: /^[-+]\{0\} \w+$/, ours: 'ìṣẹ́jú àáyá {0} sẹ́yìn' },
        { tense: 'future', unit: 'second', cldr: /^[-+]\{0\} \w+$/, ours: 'ní ìṣẹ́jú àáyá {0}' },
        { tense: 'past', unit: 'year', cldr: /.*[ỌƆ]dún.*/, ours: 'ọdún {0} sẹ́yìn' },
        { tense: 'future', unit: 'year', cldr: /.*[ỌƆ]dún.*/, ours: 'ní ọdún {0}' },
      ],
    },
    {
      section: 'calendar',
      evidence:
        'CLDR writes five past one as "13:5". Its other time patterns, and Moment, have two digits for the minutes.',
      changes: [
        { key: 'timeFormats', cldr: /:m\b/, ours: ':mm' },
        { key: 'timeFormats', cldr: /:s\b/, ours: ':ss' },
      ],
    },
    {
      section: 'weekdayPhrases',
      evidence:
        'CLDR has untranslated English here. Our phrase follows the pattern of "Ọjọ́ Àìkú tó ń bọ̀", next Sunday.',
      changes: [{ weekday: 'mon', week: 'next', cldr: 'next Monday', ours: 'ọjọ́ Ajé tó ń bọ̀' }],
    },
    {
      section: 'weekdayPhrases',
      evidence: '"Àná" means yesterday. Our phrase follows the pattern of "Ọjọ́ Àìkú tó kọjá", last Sunday.',
      changes: [{ weekday: 'wed', week: 'last', cldr: 'àná', ours: 'tó kọjá' }],
    },
    {
      section: 'lists',
      evidence: 'The conjunction has no space after it, so it runs into the next item.',
      changes: [{ cldr: 'àti{1}', ours: 'àti {1}' }],
    },
  ],
} satisfies Language
