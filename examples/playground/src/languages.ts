export interface Language {
  tag: string
  name: string
  /** Something that a speaker might type. */
  sample: string
  dir?: 'rtl'
}

export const LANGUAGES: Language[] = [
  { tag: 'en', name: 'English', sample: 'an hour and a half' },
  { tag: 'es', name: 'Español', sample: '2 horas y 30 minutos' },
  { tag: 'de', name: 'Deutsch', sample: '1,5 Stunden' },
  { tag: 'fr', name: 'Français', sample: '3 jours et 4 heures' },
  { tag: 'ru', name: 'Русский', sample: '21 минуту' },
  { tag: 'ja', name: '日本語', sample: '2時間30分' },
  { tag: 'hi', name: 'हिन्दी', sample: '2 घंटे' },
  { tag: 'sw', name: 'Kiswahili', sample: 'saa 2 na dakika 5' },
  { tag: 'ar-EG', name: 'العربية', sample: 'ساعتان', dir: 'rtl' },
  { tag: 'he', name: 'עברית', sample: 'שעתיים ו-5 דקות', dir: 'rtl' },
  { tag: 'ka', name: 'ქართული', sample: '2 საათი' },
  { tag: 'is', name: 'Íslenska', sample: '3 dagar' },
  { tag: 'cy', name: 'Cymraeg', sample: '2 awr' },
]
