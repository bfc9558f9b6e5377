'use client'

import { createCore } from 'timewords'
import clock from 'timewords/clock'
import humanize from 'timewords/humanize'
import locales from 'timewords/locales'
import { TimewordsProvider } from 'timewords/react'
import relative from 'timewords/relative'

const core = createCore().extend(relative).extend(humanize).extend(clock).extend(locales)

export function Providers({ locale, serverNow, children }) {
  return (
    <TimewordsProvider core={core} locale={locale} serverNow={serverNow} suspense>
      {children}
    </TimewordsProvider>
  )
}
