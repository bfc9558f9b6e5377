import type { DurationInput } from '@timewords/core'
import {
  DURATION_OPTIONS,
  type DurationOptions,
  durationParts,
  machineDuration,
} from '@timewords/live/durations'
import type { ElementType, ReactElement } from 'react'
import { useScope } from './provider'
import { type PropsFor, renderText, splitProps } from './render-text'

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
export function Duration<As extends ElementType = 'time'>({
  value,
  ...props
}: DurationProps<As>): ReactElement {
  const { core } = useScope()
  const [options, rest] = splitProps<DurationOptions>(props, DURATION_OPTIONS)
  return renderText(durationParts(core, value, options), machineDuration(core, value, options), rest)
}
