import Link from 'next/link'
import { Countdown, Duration, Elapsed, RelativeTime } from 'timewords/react'
import { Age } from '../age'
import { LANGUAGES } from '../languages'

export default function Page() {
  const postedAt = new Date(Date.now() - 5 * 60_000)
  return (
    <main>
      <nav>
        {[...LANGUAGES].map(([locale, name]) => (
          <Link key={locale} href={`/${locale}`}>{`${name} `}</Link>
        ))}
      </nav>
      <RelativeTime value={postedAt} as="h1" title />
      <Duration value={{ hours: 2 }} as="p" valueComponent="b" />
      <Elapsed since={postedAt} as="p" />
      <Countdown to={Date.now() + 10 * 60_000} as="p" />
      <Age of={postedAt} />
    </main>
  )
}
