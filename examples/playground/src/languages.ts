export interface Language {
  tag: string
  name: string
  /** A duration that a speaker might type. */
  sample: string
  /** The same for a moment. */
  moment: string
  dir?: 'rtl'
}

export const LANGUAGES: Language[] = [
  { tag: 'en', name: 'English', sample: 'an hour and a half', moment: 'tomorrow at 9:15 AM' },
  { tag: 'es', name: 'Español', sample: '2 horas y 30 minutos', moment: 'hace media hora' },
  { tag: 'de', name: 'Deutsch', sample: '1,5 Stunden', moment: 'vor 2 Jahren und 4 Monaten' },
  { tag: 'fr', name: 'Français', sample: '3 jours et 4 heures', moment: 'demain à 15h30' },
  { tag: 'ru', name: 'Русский', sample: '21 минуту', moment: 'через минуту' },
  { tag: 'ja', name: '日本語', sample: '2時間30分', moment: '3日前' },
  { tag: 'hi', name: 'हिन्दी', sample: '2 घंटे', moment: '2 घंटे बाद' },
  { tag: 'sw', name: 'Kiswahili', sample: 'saa 2 na dakika 5', moment: 'siku 3 zilizopita' },
  { tag: 'ar-EG', name: 'العربية', sample: 'ساعتان', moment: 'قبل ساعتين', dir: 'rtl' },
  { tag: 'he', name: 'עברית', sample: 'שעתיים ו-5 דקות', moment: 'בעוד יומיים', dir: 'rtl' },
  { tag: 'ka', name: 'ქართული', sample: '2 საათი', moment: '3 დღეში' },
  { tag: 'is', name: 'Íslenska', sample: '3 dagar', moment: 'í gær' },
  { tag: 'cy', name: 'Cymraeg', sample: '2 awr', moment: 'ymhen 2 awr' },
]
