import type { MomentInput } from '@timewords/core'
import { countdownLabel, type DurationOptions, elapsedLabel } from '@timewords/live/durations'
import { DURATION_OPTIONS } from '@timewords/live/generated/options'
import { machineMoment } from '@timewords/live/moments'
import { type ElementType, type ForwardedRef, useContext, useEffect, useRef } from 'react'
import { durationContent } from './duration-content'
import { ScopeContext, useScope } from './scope'
import { isStyled, type PropsFor, splitProps, type TextComponent, useText, withRef } from './text'
import { useLabel } from './use-label'

interface TimerOptions extends DurationOptions {
  /** The text on the server and during hydration, if the provider has no `serverNow`. */
  placeholder?: string | undefined
}

function useTimer(
  makeLabel: typeof countdownLabel,
  value: MomentInput,
  { placeholder = '', ...props }: TimerOptions,
  ref: ForwardedRef<unknown>,
) {
  const { options, rest } = splitProps<DurationOptions>(props, DURATION_OPTIONS)
  const { label: timer, core, now } = useLabel(makeLabel, value, options)
  const content =
    now === undefined
      ? placeholder
      : timer.moment
        ? durationContent(core, timer.durationAt(now), timer.style, isStyled(rest))
        : ''
  const dateTime = machineMoment(useContext(ScopeContext).core, value, options)
  return { timer, now, element: useText(ref, content, dateTime, { role: 'timer', ...rest }) }
}

interface CountdownOptions extends TimerOptions {
  to: MomentInput
  /** Called once when no time is left, also if none was at the start. */
  onComplete?: (() => void) | undefined
}

/** What `Countdown` takes: the options of `clock` and `humanize` are props. */
export type CountdownProps<As extends ElementType = 'time'> = PropsFor<CountdownOptions, As>

/**
 * The time left until a moment, kept current. It stops at zero. The core needs `timewords/clock`,
 * or `timewords/humanize` or its mini plugin for `format="words"`.
 *
 * @example
 * <Countdown to={sale.endsAt} onComplete={closeSale} />
 */
export const Countdown: TextComponent<CountdownOptions> = /* @__PURE__ */ withRef(
  ({ to, onComplete, ...props }, ref) => {
    const { timer, now, element } = useTimer(countdownLabel, to, props, ref)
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
  since: MomentInput
}

/** What `Elapsed` takes: the options of `humanize` and `clock` are props. */
export type ElapsedProps<As extends ElementType = 'time'> = PropsFor<ElapsedOptions, As>

/**
 * The time since a moment, kept current, with no "ago". The core needs `timewords/humanize` or its mini plugin,
 * or `timewords/clock` for a stopwatch, with `format="clock"`.
 *
 * @example
 * <Elapsed since={message.sentAt} formatStyle="narrow" maxUnits={1} /> // "5m"
 */
export const Elapsed: TextComponent<ElapsedOptions> = /* @__PURE__ */ withRef(
  ({ since, ...props }, ref) => useTimer(elapsedLabel, since, props, ref).element,
)
