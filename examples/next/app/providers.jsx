'use client'

import { createCore } from 'timewords'
import humanize from 'timewords/humanize'
import { lazyLocales } from 'timewords/lazy-locales'
import { TimewordsProvider } from 'timewords/react'
import relative from 'timewords/relative'

const tables = lazyLocales({
  hy: () => import('timewords/locales/hy'),
  ka: () => import('timewords/locales/ka'),
  uk: () => import('timewords/locales/uk'),
})

// The full plugins are optional. This app uses them for dates from the tables, and for styled numbers.
const core = createCore().extend(tables).extend(relative).extend(humanize)

export function Providers({ locale, serverNow, children }) {
  return (
    <TimewordsProvider core={core} locale={locale} serverNow={serverNow} suspense>
      {children}
    </TimewordsProvider>
  )
}
