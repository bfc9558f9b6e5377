import type { Language } from '../language'

export default {
  durations: {
    words: {
      units: { years: 'سالن', hours: 'ڪلاڪن', minutes: 'منٽن' },
      number: {
        1: 'هڪ',
        2: 'ٻه',
        3: 'ٽي',
        4: 'چار',
        5: 'پنج',
        6: 'ڇهه',
        7: 'ست',
        8: 'اٺ',
        9: 'نو',
        10: 'ڏهه',
        12: 'ٻارهن',
        15: 'پندرهن',
        20: 'ويهه',
        30: 'ٽيهه',
        40: 'چاليهه',
        50: 'پنجاهه',
      },
      addsFrom: 100,
      fraction: { 0.5: 'اڌ', 1.5: 'ڏيڍ', 2.5: 'اڍائي' },
    },
    examples: {
      'هڪ سال': '1y',
      'اڌ ڪلاڪ': '30min',
    },
  },
  corrections: [
    {
      section: 'units',
      evidence: 'CLDR’s text here means "per second".',
      changes: [{ width: 'long', unit: 'second', cldr: 'في ', ours: '' }],
    },
    {
      section: 'relative',
      evidence: 'Ours is the short phrase.',
      changes: [
        { tense: 'future', width: 'long', unit: 'minute', cldr: /^[-+]\{0\} \w+$/, ours: '{0} منٽن ۾' },
      ],
    },
    {
      section: 'calendar',
      evidence:
        'CLDR has English initials here, although the language uses the Arabic script. We use the first letters of its full names.',
      changes: [
        { key: 'months.*.narrow.1', cldr: /^[A-Z]$/, ours: 'ج' },
        { key: 'months.*.narrow.2', cldr: /^[A-Z]$/, ours: 'ف' },
        { key: 'months.*.narrow.3', cldr: /^[A-Z]$/, ours: 'م' },
        { key: 'months.*.narrow.4', cldr: /^[A-Z]$/, ours: 'ا' },
        { key: 'months.*.narrow.5', cldr: /^[A-Z]$/, ours: 'م' },
        { key: 'months.*.narrow.6', cldr: /^[A-Z]$/, ours: 'ج' },
        { key: 'months.*.narrow.7', cldr: /^[A-Z]$/, ours: 'ج' },
        { key: 'months.*.narrow.8', cldr: /^[A-Z]$/, ours: 'آ' },
        { key: 'months.*.narrow.9', cldr: /^[A-Z]$/, ours: 'س' },
        { key: 'months.*.narrow.10', cldr: /^[A-Z]$/, ours: 'آ' },
        { key: 'months.*.narrow.11', cldr: /^[A-Z]$/, ours: 'ن' },
        { key: 'months.*.narrow.12', cldr: /^[A-Z]$/, ours: 'ڊ' },
      ],
    },
    {
      section: 'lists',
      evidence: 'CLDR has the Latin comma here. Its standard list has the Arabic comma.',
      changes: [{ cldr: ',', ours: '،' }],
    },
  ],
} satisfies Language
