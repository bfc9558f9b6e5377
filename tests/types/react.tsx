import { createRef, type ReactNode } from 'react'
import core from 'timewords/all'
import type { RelativeElement } from 'timewords/element'
import { Countdown, Duration, Elapsed, RelativeTime, TimewordsProvider } from 'timewords/react'

declare function Text(props: { numberOfLines?: number; children?: ReactNode }): ReactNode

export const page = (
  <TimewordsProvider core={core} locale={['de', 'en']} suspense>
    <RelativeTime value={0} as={Text} numberOfLines={1} tense="past" />
    <RelativeTime value={0} title />
    <RelativeTime value={0} title="mine" />
    <Duration value="PT1H" format="clock" className="timer" />
    <Countdown to={new Date()} onComplete={() => {}} />
    <Elapsed since={new Date()} maxUnits={1} />
    {/* @ts-expect-error a prop of Text, not of time */}
    <RelativeTime value={0} numberOfLines={1} />
    {/* @ts-expect-error no value */}
    <Duration />
    {/* @ts-expect-error a stopwatch has no end */}
    <Elapsed since={0} onComplete={() => {}} />
  </TimewordsProvider>
)

export const elements = (
  <>
    <tw-relative
      datetime={new Date()}
      max-units="2"
      className="age"
      ref={createRef<RelativeElement>()}
      key="1"
    >
      June 15
    </tw-relative>
    <tw-duration since="2026-06-15" maxUnits={2} units="hours minutes" pad />
    {/* @ts-expect-error no such width */}
    <tw-relative datetime={0} unit-display="tiny" />
    {/* @ts-expect-error an attribute of the other element */}
    <tw-relative since={0} />
  </>
)
