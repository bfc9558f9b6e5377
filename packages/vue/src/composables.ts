import type { DurationInput, MomentInput } from '@timewords/core'
import { hydratableDate } from '@timewords/live/dates'
import { countdownLabel, type DurationOptions, durationText, elapsedLabel } from '@timewords/live/durations'
import { forHydrationOf } from '@timewords/live/intervals'
import { relativeLabel } from '@timewords/live/relative'
import type { RelativeOptions } from '@timewords/plugin-relative'
import { type ComputedRef, computed, type MaybeRefOrGetter, toValue } from 'vue'
import { type MaybeReactive, optionsNow } from './inputs'
import { injectScope } from './scope'
import { useIsHydrated, useLabel } from './use-label'

/**
 * A moment in words, kept current. The core needs `timewords/relative` or its mini plugin.
 *
 * @example
 * const age = useRelative(() => props.createdAt) // "5 minutes ago"
 */
export function useRelative(
  value: MaybeRefOrGetter<MomentInput>,
  options?: MaybeReactive<RelativeOptions>,
): ComputedRef<string> {
  return useLabel(
    (core) => relativeLabel(core, toValue(value), optionsNow(options)),
    (core) => hydratableDate(core, toValue(value), optionsNow(options)),
  )
}

/**
 * A duration in words, which needs `timewords/humanize` or its mini plugin; or as a clock or by a template,
 * which need `timewords/clock`.
 *
 * @example
 * const length = useDuration(() => props.track.length, { format: 'clock' }) // "4:59"
 */
export function useDuration(
  value: MaybeRefOrGetter<DurationInput>,
  options?: MaybeReactive<DurationOptions>,
): ComputedRef<string> {
  const scope = injectScope()
  const isHydrated = useIsHydrated()
  return computed(() => {
    const { core } = scope.value
    const duration = toValue(value)
    return durationText(
      isHydrated.value ? core : forHydrationOf(core, duration),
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
  makeLabel: typeof countdownLabel,
  value: MaybeRefOrGetter<MomentInput>,
  given: MaybeReactive<CountdownOptions> | undefined,
) {
  let completedEnd: number | undefined
  return useLabel(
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
 * The time since a moment, kept current, with no "ago". The core needs `timewords/humanize` or its mini plugin,
 * or `timewords/clock` for a stopwatch, with `format: 'clock'`.
 *
 * @example
 * const uptime = useElapsed(startedAt, { maxUnits: 2 }) // "3 days and 4 hours"
 */
export function useElapsed(
  since: MaybeRefOrGetter<MomentInput>,
  options?: MaybeReactive<ElapsedOptions>,
): ComputedRef<string> {
  return useTimer(elapsedLabel, since, options)
}

/**
 * The time left until a moment, kept current. It stops at zero. The core needs `timewords/clock`,
 * or `timewords/humanize` or its mini plugin for `format: 'words'`.
 *
 * @example
 * const left = useCountdown(() => props.endsAt, { onComplete: closeSale }) // "1:30"
 */
export function useCountdown(
  to: MaybeRefOrGetter<MomentInput>,
  options?: MaybeReactive<CountdownOptions>,
): ComputedRef<string> {
  return useTimer(countdownLabel, to, options)
}
