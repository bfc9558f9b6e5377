import { createCore } from 'timewords'
import { lazyLocales } from 'timewords/lazy-locales'

export const MESSAGES = {
  de: { created: 'Erstellt', left: 'Noch' },
  en: { created: 'Created', left: 'Time left:' },
  ka: { created: 'შეიქმნა', left: 'დარჩა' },
}

// Chromium lacks Georgian. German and English come from Intl.
export const core = createCore().extend(lazyLocales({ ka: () => import('timewords/locales/ka') }))
