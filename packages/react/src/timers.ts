import type { MomentInput, Plugin } from '@timewords/core'
import { withoutErrors } from '@timewords/live/cores'
import type { DurationOptions } from '@timewords/live/durations'
import { DURATION_OPTIONS } from '@timewords/live/generated/options'
import { machineMoment } from '@timewords/live/moments'
import { durationInLongWords } from '@timewords/live/spoken'
import { countdownLabel, elapsedLabel } from '@timewords/live/timers'
import clockMini from '@timewords/plugin-clock/mini'
import humanizeMini from '@timewords/plugin-humanize/mini'
import { type ElementType, type ForwardedRef, useContext, useEffect, useRef } from 'react'
import { durationParts } from './duration-parts'
import { ScopeContext, useScope } from './scope'
import { isStyled, type PropsFor, splitProps, type TextComponent, useText, withRef } from './text'
import { useLabel } from './use-label'

interface TimerOptions extends DurationOptions {
  /** The text for server rendering and hydration when no `serverNow` is provided. Default: `''`. */
  placeholder?: string | undefined
}

function useTimer(
  fallback: Plugin,
  makeLabel: typeof countdownLabel,
  value: MomentInput,
  { placeholder = '', ...props }: TimerOptions,
  ref: ForwardedRef<unknown>,
) {
  const { options, rest } = splitProps<DurationOptions>(props, DURATION_OPTIONS)
  const { label: timer, core, now } = useLabel(fallback, makeLabel, value, options)
  const content =
    now === undefined
      ? placeholder
      : timer.moment && isStyled(rest)
        ? durationParts(core, timer.durationAt(now), timer.style)
        : timer.textAt(core, now)
  const dateTime = machineMoment(useContext(ScopeContext).core, value, options)
  function getLongWords() {
    const quiet = withoutErrors(core)
    return now === undefined
      ? undefined
      : makeLabel(quiet, value, durationInLongWords(timer.style)).textAt(quiet, now)
  }
  return { timer, now, element: useText(ref, content, dateTime, { role: 'timer', ...rest }, getLongWords) }
}

interface CountdownOptions extends TimerOptions {
  /** The date to count down to: a `Date`, epoch milliseconds or ISO 8601. A full plugin also accepts other forms. */
  to: MomentInput
  /** Called once when the countdown reaches zero, or if it starts at zero. Default: none. */
  onComplete?: (() => void) | undefined
}

/**
 * The props of `Countdown`. They include the options of `clock` and `humanize`. Here, `roundingMode` is `'ceil'`
 * by default, and words go from days to seconds.
 */
export type CountdownProps<As extends ElementType = 'time'> = PropsFor<CountdownOptions, As>

/**
 * Shows the time left until a date. It counts down and stops at zero. It uses the core's `clock` plugin if there
 * is one, and the mini plugin otherwise. For `format="words"`, add `timewords/humanize` or its mini plugin to the
 * core.
 *
 * @example
 * <Countdown to={Date.now() + 90_000} onComplete={() => console.log('Done')} /> // "1:30"
 */
export const Countdown: TextComponent<CountdownOptions> = /* @__PURE__ */ withRef(
  'Countdown',
  ({ to, onComplete, ...props }, ref) => {
    const { timer, now, element } = useTimer(clockMini, countdownLabel, to, props, ref)
    // During hydration a wall time is read in UTC, and may seem to be over when it is not.
    const { isHydrated } = useScope()
    const end = timer.moment?.epochMs
    const completedEnd = useRef<number>(undefined)
    useEffect(() => {
      if (!isHydrated || now === undefined || !timer.isOverAt?.(now) || completedEnd.current === end) return
      completedEnd.current = end
      onComplete?.()
    })
    return element
  },
)

interface ElapsedOptions extends TimerOptions {
  /** The date to count up from: a `Date`, epoch milliseconds or ISO 8601. A full plugin also accepts other forms. */
  since: MomentInput
}

/**
 * The props of `Elapsed`. They include the options of `humanize` and `clock`. Here, `roundingMode` is `'trunc'` by
 * default, and words go from days to seconds.
 */
export type ElapsedProps<As extends ElementType = 'time'> = PropsFor<ElapsedOptions, As>

/**
 * Shows the time since a date, without "ago", and updates automatically. It uses the core's `humanize` plugin if
 * there is one, and the mini plugin otherwise. For `format="clock"`, add `timewords/clock` or its mini plugin to
 * the core.
 *
 * @example
 * <Elapsed since={Date.now() - 300_000} formatStyle="narrow" maxUnits={1} /> // "5m"
 */
export const Elapsed: TextComponent<ElapsedOptions> = /* @__PURE__ */ withRef(
  'Elapsed',
  ({ since, ...props }, ref) => useTimer(humanizeMini, elapsedLabel, since, props, ref).element,
)
