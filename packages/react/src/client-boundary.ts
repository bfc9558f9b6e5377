'use client'

// What a Server Component imports. A framework sends this very file to the browser, so it must let each side
// choose its own build of the package. Next.js does not allow `export *` here.
export {
  Countdown,
  Duration,
  Elapsed,
  RelativeTime,
  TimewordsProvider,
  useRelative,
  useTimewords,
} from 'timewords/react'
