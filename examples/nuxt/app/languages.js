import { createCore } from 'timewords'
import humanize from 'timewords/humanize'
import { lazyLocales } from 'timewords/lazy-locales'

export const MESSAGES = {
  de: { created: 'Erstellt {age}.', open: 'Offen seit {length}.' },
  en: { created: 'Created {age}.', open: 'Open for {length}.' },
  ka: { created: 'შეიქმნა {age}.', open: 'ღიაა {length}.' },
}

// German needs its table for the dative, and Georgian because Chromium lacks it. English needs none.
const tables = lazyLocales({
  de: () => import('timewords/locales/de'),
  ka: () => import('timewords/locales/ka'),
})

// The option `case` needs the full plugin.
export const core = createCore().extend(tables).extend(humanize)
