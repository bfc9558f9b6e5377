import type { ReactNode } from 'react'
import core from 'timewords/all'
import { Countdown, Duration, RelativeTime, TimewordsProvider } from 'timewords/react'

declare function Text(props: { numberOfLines?: number; children?: ReactNode }): ReactNode

export const page = (
  <TimewordsProvider core={core} locale={['de', 'en']}>
    <RelativeTime value={0} as={Text} numberOfLines={1} tense="past" />
    <Duration value="PT1H" format="clock" className="timer" />
    <Countdown to={new Date()} onComplete={() => {}} />
    {/* @ts-expect-error a prop of Text, not of time */}
    <RelativeTime value={0} numberOfLines={1} />
    {/* @ts-expect-error no value */}
    <Duration />
  </TimewordsProvider>
)
