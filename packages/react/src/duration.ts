import type { DurationInput } from '@timewords/core'
import {
  DURATION_OPTIONS,
  type DurationOptions,
  durationParts,
  machineDuration,
} from '@timewords/live/durations'
import type { ElementType } from 'react'
import { useScope } from './provider'
import { type PropsFor, splitProps, type TextComponent, useText, withRef } from './text'

/** What `Duration` takes: the options of `humanize` and `clock` are props. */
export type DurationProps<As extends ElementType = 'time'> = PropsFor<
  DurationOptions & { value: DurationInput },
  As
>

/**
 * A duration in words, which needs `timewords/humanize`; or as a clock or by a template, which need `timewords/clock`.
 *
 * @example
 * <Duration value={track.length} format="clock" />
 */
export const Duration: TextComponent<DurationOptions & { value: DurationInput }> = /* @__PURE__ */ withRef(
  ({ value, ...props }, ref) => {
    const { core } = useScope()
    const [options, rest] = splitProps<DurationOptions>(props, DURATION_OPTIONS)
    return useText(ref, durationParts(core, value, options), machineDuration(core, value, options), rest)
  },
)
