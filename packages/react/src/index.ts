'use client'

export { Duration, type DurationProps } from './duration'
export { TimewordsProvider, type TimewordsProviderProps } from './provider'
export { RelativeTime, type RelativeTimeProps, useRelative } from './relative-time'
export { useTimewords } from './scope'
export { Countdown, type CountdownProps, Elapsed, type ElapsedProps } from './timers'
