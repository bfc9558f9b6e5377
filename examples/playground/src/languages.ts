export interface Language {
  tag: string
  name: string
  /** A duration that someone might type in this language. */
  duration: string
  /** Dates that someone might type in this language. */
  dates: string[]
  dir?: 'rtl'
}

export const LANGUAGES: Language[] = [
  {
    tag: 'en',
    name: 'English',
    duration: 'an hour and a half',
    dates: [
      'tomorrow at 9:15 AM',
      '3pm',
      'Oct 2',
      'half past three in the afternoon',
      'a week from tomorrow',
      'end of the month',
      'about 2 hours ago',
      '3 days',
    ],
  },
  { tag: 'es', name: 'Español', duration: '2 horas y 30 minutos', dates: ['hace media hora'] },
  { tag: 'de', name: 'Deutsch', duration: '1,5 Stunden', dates: ['vor 2 Jahren und 4 Monaten'] },
  { tag: 'fr', name: 'Français', duration: '3 jours et 4 heures', dates: ['demain à 15h30'] },
  { tag: 'ru', name: 'Русский', duration: '21 минуту', dates: ['через минуту'] },
  { tag: 'ja', name: '日本語', duration: '2時間30分', dates: ['3日前'] },
  { tag: 'hi', name: 'हिन्दी', duration: '2 घंटे', dates: ['2 घंटे बाद'] },
  { tag: 'sw', name: 'Kiswahili', duration: 'saa 2 na dakika 5', dates: ['siku 3 zilizopita'] },
  { tag: 'ar-EG', name: 'العربية', duration: 'ساعتان', dates: ['قبل ساعتين'], dir: 'rtl' },
  { tag: 'he', name: 'עברית', duration: 'שעתיים ו-5 דקות', dates: ['בעוד יומיים'], dir: 'rtl' },
  { tag: 'ka', name: 'ქართული', duration: '2 საათი', dates: ['3 დღეში'] },
  { tag: 'is', name: 'Íslenska', duration: '3 dagar', dates: ['í gær'] },
  { tag: 'cy', name: 'Cymraeg', duration: '2 awr', dates: ['ymhen 2 awr'] },
]

/** English is built in. For any other language, the page and its code samples use the locale table. */
export const usesTable = (tag: string) => tag !== 'en'
