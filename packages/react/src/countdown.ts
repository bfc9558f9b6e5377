import type { Core, MomentInput } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { DURATION_OPTIONS, type DurationOptions, durationParts } from '@timewords/live/durations'
import { machineMoment } from '@timewords/live/moments'
import { zoneOf } from '@timewords/time/calendar/zone'
import { momentOrNothing } from '@timewords/time/read/bad-value'
import { joinParts, literal } from '@timewords/words/text/phrases'
import { type ElementType, useEffect, useRef } from 'react'
import { useScope } from './provider'
import { type PropsFor, splitProps, type TextComponent, useText, withRef } from './text'
import { useNow } from './use-now'

interface CountdownOptions extends DurationOptions {
  to: MomentInput
  /** Called once when no time is left, also if none was at the start. */
  onComplete?: (() => void) | undefined
  /** The text on the server and during hydration, if the provider has no `serverNow`. */
  placeholder?: string | undefined
}

/** What `Countdown` takes: the options of `clock` and `humanize` are props. */
export type CountdownProps<As extends ElementType = 'time'> = PropsFor<CountdownOptions, As>

/** Rounded up, so that zero shows when the time is up and not before. Words stop at seconds, as a clock does. */
function withDefaults({
  format = 'clock',
  roundingMode = 'ceil',
  ...options
}: DurationOptions): DurationOptions {
  const needsEnd = format === 'words' && !options.smallestUnit && !options.units
  return { ...options, format, roundingMode, ...(needsEnd && { smallestUnit: 'seconds' }) }
}

/**
 * The time left until a moment, kept current. It stops at zero. The core needs `timewords/clock`,
 * or `timewords/humanize` for `format="words"`.
 *
 * @example
 * <Countdown to={sale.endsAt} onComplete={closeSale} />
 */
export const Countdown: TextComponent<CountdownOptions> = /* @__PURE__ */ withRef(
  ({ to, onComplete, placeholder = '', ...props }, ref) => {
    const { core } = useScope()
    const [given, rest] = splitProps<DurationOptions>(props, DURATION_OPTIONS)
    const options = withDefaults(given)
    const context = contextOf(core)
    const end = momentOrNothing(context, to, zoneOf(options.timeZone ?? context.settings.timeZone))?.epochMs
    const partsAt = (source: Core, now: number) =>
      end === undefined ? [] : durationParts(source, Math.max(0, end - now), options)
    const isOver = (now: number | undefined) => now !== undefined && end !== undefined && now >= end
    // The end counts as a change even where the text already shows zero.
    const now = useNow(end, options, (quiet, at) => joinParts(partsAt(quiet, at)) + isOver(at))

    const completedEnd = useRef<number>(undefined)
    useEffect(() => {
      if (!isOver(now) || completedEnd.current === end) return
      completedEnd.current = end
      onComplete?.()
    })
    return useText(
      ref,
      now === undefined ? literal(placeholder) : partsAt(core, now),
      machineMoment(core, to, options.timeZone),
      { role: 'timer', ...rest },
    )
  },
)
