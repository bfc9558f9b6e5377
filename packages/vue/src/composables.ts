import type { DurationInput, MomentInput, Plugin } from '@timewords/core'
import { withFallback } from '@timewords/live/cores'
import { hydratableDate } from '@timewords/live/dates'
import { type DurationOptions, durationText, type FixedDurationOptions } from '@timewords/live/durations'
import { forHydrationOf } from '@timewords/live/intervals'
import { type RelativeInput, relativeLabel } from '@timewords/live/relative'
import { countdownLabel, elapsedLabel } from '@timewords/live/timers'
import clockMini from '@timewords/plugin-clock/mini'
import humanizeMini from '@timewords/plugin-humanize/mini'
import type { RelativeOptions } from '@timewords/plugin-relative'
import relativeMini from '@timewords/plugin-relative/mini'
import { type ComputedRef, computed, type MaybeRefOrGetter, toValue } from 'vue'
import { type MaybeReactive, optionsNow } from './inputs'
import { injectScope } from './scope'
import { useIsHydrated, useLabel } from './use-label'

/**
 * A moment in words, kept current. It uses the core's `relative` plugin, or else the mini one.
 *
 * @example
 * const age = useRelative(() => props.createdAt) // "5 minutes ago"
 */
export function useRelative(
  value: MaybeRefOrGetter<RelativeInput>,
  options?: MaybeReactive<RelativeOptions>,
): ComputedRef<string> {
  return useLabel(
    relativeMini,
    (core) => relativeLabel(core, toValue(value), optionsNow(options)),
    (core) => hydratableDate(core, toValue(value), optionsNow(options)),
  )
}

/**
 * A duration in words. It uses the core's `humanize` plugin, or else the mini one. For a clock, the core needs
 * `timewords/clock` or its mini plugin, and for a template the full one.
 *
 * @example
 * const length = useDuration(() => props.track.length) // "4 minutes and 59 seconds"
 */
export function useDuration(
  value: MaybeRefOrGetter<DurationInput>,
  options?: MaybeReactive<FixedDurationOptions>,
): ComputedRef<string> {
  const scope = injectScope()
  const isHydrated = useIsHydrated()
  return computed(() => {
    const { core } = scope.value
    const duration = toValue(value)
    return durationText(
      withFallback(isHydrated.value ? core : forHydrationOf(core, duration), humanizeMini),
      duration,
      optionsNow(options),
    )
  })
}

/** What `useElapsed` takes: the options of `humanize` and `clock`. */
export interface ElapsedOptions extends DurationOptions {
  /** The text on the server and during hydration, if no `serverNow` was provided. */
  placeholder?: string | undefined
}

/** What `useCountdown` takes: the options of `clock` and `humanize`. */
export interface CountdownOptions extends ElapsedOptions {
  /** Called once when no time is left, also if none was at the start. */
  onComplete?: (() => void) | undefined
}

function useTimer(
  fallback: Plugin,
  makeLabel: typeof countdownLabel,
  value: MaybeRefOrGetter<MomentInput>,
  given: MaybeReactive<CountdownOptions> | undefined,
) {
  let completedEnd: number | undefined
  return useLabel(
    fallback,
    (core) => {
      const { placeholder, onComplete, ...options } = optionsNow(given)
      return makeLabel(core, toValue(value), options)
    },
    () => optionsNow(given).placeholder ?? '',
    // Other options make another store, which must not complete the same countdown again.
    ({ moment }) => {
      if (completedEnd === moment?.epochMs) return
      completedEnd = moment?.epochMs
      optionsNow(given).onComplete?.()
    },
  )
}

/**
 * The time since a moment, kept current, with no "ago". It uses the core's `humanize` plugin, or else the mini one.
 * For a stopwatch, with `format: 'clock'`, the core needs `timewords/clock` or its mini plugin.
 *
 * @example
 * const uptime = useElapsed(startedAt, { maxUnits: 2 }) // "3 days and 4 hours"
 */
export function useElapsed(
  since: MaybeRefOrGetter<MomentInput>,
  options?: MaybeReactive<ElapsedOptions>,
): ComputedRef<string> {
  return useTimer(humanizeMini, elapsedLabel, since, options)
}

/**
 * The time left until a moment, kept current. It stops at zero. It uses the core's `clock` plugin, or else the mini one.
 * For `format: 'words'`, the core needs `timewords/humanize` or its mini plugin.
 *
 * @example
 * const left = useCountdown(() => props.endsAt, { onComplete: closeSale }) // "1:30"
 */
export function useCountdown(
  to: MaybeRefOrGetter<MomentInput>,
  options?: MaybeReactive<CountdownOptions>,
): ComputedRef<string> {
  return useTimer(clockMini, countdownLabel, to, options)
}
