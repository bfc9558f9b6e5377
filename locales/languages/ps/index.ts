import type { Language } from '../language'

export default {
  lostDayPeriods: { am: 'غ.م.', pm: 'غ.و.' },
  hasRootEra: true,
  durations: {
    words: {
      units: {
        years: 'کاله, کلونه, کالونو, کلونو',
        months: 'میاشت(|ې|و)',
        weeks: 'هفت(ه|ې), اونيو',
        days: 'ورځو',
        hours: 'ساعت(ه|ونه|و|ونو)',
        minutes: 'دقيقو',
        seconds: 'ثانيو',
      },
      number: {
        1: 'یو, یوه',
        2: 'دوه, دوې',
        3: 'درې',
        4: 'څلور',
        5: 'پنځه',
        6: 'شپږ',
        7: 'اووه',
        8: 'اته',
        9: 'نهه',
        10: 'لس',
        11: 'یوولس',
        12: 'دولس',
        13: 'دیارلس',
        14: 'څوارلس',
        15: 'پنځلس',
        20: 'شل',
        30: 'دېرش',
        40: 'څلوېښت',
        50: 'پنځوس',
        60: 'شپېته',
        100: 'سل',
      },
      addsFrom: 100,
      fraction: { 0.5: 'نیم(|ه)' },
      plus: { 0.5: 'نیم(|ه)' },
    },
    examples: {
      'نیم ساعت': '30min',
      'درې ورځې': '3d',
      'یو نیم کال': '18mo',
    },
  },
  corrections: [
    {
      section: 'units',
      evidence:
        'CLDR has Latin letters here, although the language uses the Arabic script. We use the full names, and "ساعتونه" is in CLDR’s past phrase and in Moment.',
      changes: [
        { unit: 'year', count: 'other', cldr: /^\{0\} ?[a-z]+$/, ours: '{0} کالونه', singular: '{0} کال' },
        { unit: 'month', count: 'other', cldr: /^\{0\} ?[a-z]+$/, ours: '{0} مياشتې', singular: '{0} مياشت' },
        { unit: 'week', count: 'other', cldr: /^\{0\} ?[a-z]+$/, ours: '{0} اونۍ', singular: '{0} اونۍ' },
        { unit: 'hour', count: 'other', cldr: /^\{0\} ?[a-z]+$/, ours: '{0} ساعتونه', singular: '{0} ساعت' },
        { unit: 'minute', count: 'other', cldr: /^\{0\} ?[a-z]+$/, ours: '{0} دقیقې', singular: '{0} دقیقه' },
        { unit: 'second', count: 'other', cldr: /^\{0\} ?[a-z]+$/, ours: '{0} ثانیې', singular: '{0} ثانیه' },
        { width: 'narrow', unit: 'day', count: 'other', cldr: /^\{0\} ?[a-z]+$/, ours: '{0} ورځې' },
      ],
    },
    {
      section: 'units',
      evidence: 'With a slash, the text means "per year".',
      changes: [{ width: 'short', unit: 'year', cldr: '/', ours: ' ' }],
    },
    {
      section: 'relative',
      evidence: '"کې" ends the future, and every other past phrase has "مخکې".',
      changes: [{ tense: 'past', width: 'narrow', unit: 'second', cldr: ' کې', ours: ' مخکې' }],
    },
    {
      section: 'calendar',
      evidence:
        'CLDR has English initials here, although the language uses the Arabic script. We use the first letters of its full names.',
      changes: [
        { key: 'days.*.narrow.sun', cldr: /^[A-Z]$/, ours: 'ي' },
        { key: 'days.*.narrow.mon', cldr: /^[A-Z]$/, ours: 'د' },
        { key: 'days.*.narrow.tue', cldr: /^[A-Z]$/, ours: 'د' },
        { key: 'days.*.narrow.wed', cldr: /^[A-Z]$/, ours: 'څ' },
        { key: 'days.*.narrow.thu', cldr: /^[A-Z]$/, ours: 'پ' },
        { key: 'days.*.narrow.fri', cldr: /^[A-Z]$/, ours: 'ج' },
        { key: 'days.*.narrow.sat', cldr: /^[A-Z]$/, ours: 'ا' },
      ],
    },
    {
      section: 'lists',
      evidence: 'CLDR has the Latin comma here. Its standard list has the Arabic comma.',
      changes: [{ cldr: ',', ours: '،' }],
    },
  ],
} satisfies Language
