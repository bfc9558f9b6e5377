import type { DurationInput } from '@timewords/core'
import type { DurationOptions } from '@timewords/live/durations'
import { DURATION_OPTIONS } from '@timewords/live/generated/options'
import { forHydrationOf } from '@timewords/live/intervals'
import type { ElementType } from 'react'
import { durationContent } from './duration-content'
import { machineDuration } from './machine-duration'
import { useScope } from './scope'
import { isStyled, type PropsFor, splitProps, type TextComponent, useText, withRef } from './text'

/** What `Duration` takes: the options of `humanize` and `clock` are props. */
export type DurationProps<As extends ElementType = 'time'> = PropsFor<
  DurationOptions & { value: DurationInput },
  As
>

/**
 * A duration in words, which needs `timewords/humanize` or its mini plugin; or as a clock or by a template,
 * which need `timewords/clock`.
 *
 * @example
 * <Duration value={track.length} format="clock" />
 */
export const Duration: TextComponent<DurationOptions & { value: DurationInput }> = /* @__PURE__ */ withRef(
  ({ value, ...props }, ref) => {
    const { scope, isHydrated } = useScope()
    const core = isHydrated ? scope.core : forHydrationOf(scope.core, value)
    const { options, rest } = splitProps<DurationOptions>(props, DURATION_OPTIONS)
    const content = durationContent(core, value, options, isStyled(rest))
    return useText(ref, content, machineDuration(core, value, options), rest)
  },
)
