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
 * Returns a computed ref with a date as relative time, which updates automatically. It uses the core's `relative`
 * plugin if there is one, and the mini plugin otherwise.
 *
 * @example
 * useRelative(Date.now() - 300_000).value // "5 minutes ago"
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
 * Returns a computed ref with a duration in words. It uses the core's `humanize` plugin if there is one, and the
 * mini plugin otherwise. For `format: 'clock'`, add `timewords/clock` or its mini plugin to the core. A template
 * needs the full `clock` plugin.
 *
 * @example
 * useDuration(299_000).value // "4 minutes and 59 seconds"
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

/**
 * The options of `useElapsed`. They include those of `humanize` and `clock`. Here, `roundingMode` is `'trunc'` by
 * default, and words go from days to seconds.
 */
export interface ElapsedOptions extends DurationOptions {
  /** The text for server rendering and hydration when no `serverNow` is provided. Default: `''`. */
  placeholder?: string | undefined
}

/**
 * The options of `useCountdown`. They include those of `clock` and `humanize`. Here, `roundingMode` is `'ceil'` by
 * default, and words go from days to seconds.
 */
export interface CountdownOptions extends ElapsedOptions {
  /** Called once when the countdown reaches zero, or if it starts at zero. Default: none. */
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
 * Returns a computed ref with the time since a date, without "ago", which updates automatically. It uses the
 * core's `humanize` plugin if there is one, and the mini plugin otherwise. For `format: 'clock'`, add
 * `timewords/clock` or its mini plugin to the core.
 *
 * @example
 * useElapsed(Date.now() - 9_000_000, { maxUnits: 2 }).value // "2 hours and 30 minutes"
 */
export function useElapsed(
  since: MaybeRefOrGetter<MomentInput>,
  options?: MaybeReactive<ElapsedOptions>,
): ComputedRef<string> {
  return useTimer(humanizeMini, elapsedLabel, since, options)
}

/**
 * Returns a computed ref with the time left until a date, which counts down and stops at zero. It uses the core's
 * `clock` plugin if there is one, and the mini plugin otherwise. For `format: 'words'`, add `timewords/humanize`
 * or its mini plugin to the core.
 *
 * @example
 * useCountdown(Date.now() + 90_000, { onComplete: () => console.log('Done') }).value // "1:30"
 */
export function useCountdown(
  to: MaybeRefOrGetter<MomentInput>,
  options?: MaybeReactive<CountdownOptions>,
): ComputedRef<string> {
  return useTimer(clockMini, countdownLabel, to, options)
}
