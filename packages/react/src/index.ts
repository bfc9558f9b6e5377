export { Countdown, type CountdownProps } from './countdown'
export { Duration, type DurationProps } from './duration'
export { TimewordsProvider, type TimewordsProviderProps, useTimewords } from './provider'
export { RelativeTime, type RelativeTimeProps, useRelative } from './relative-time'
