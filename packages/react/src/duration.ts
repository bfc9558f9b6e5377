import type { DurationInput } from '@timewords/core'
import { withFallback, withoutErrors } from '@timewords/live/cores'
import { durationText, type FixedDurationOptions } from '@timewords/live/durations'
import { DURATION_OPTIONS } from '@timewords/live/generated/options'
import { forHydrationOf } from '@timewords/live/intervals'
import { durationInLongWords } from '@timewords/live/spoken'
import humanizeMini from '@timewords/plugin-humanize/mini'
import type { ElementType } from 'react'
import { durationParts } from './duration-parts'
import { machineDuration } from './machine-duration'
import { useScope } from './scope'
import { isStyled, type PropsFor, splitProps, type TextComponent, useText, withRef } from './text'

interface DurationValueOptions extends FixedDurationOptions {
  /** The duration to show: milliseconds, or fields such as `{ hours: 2 }`. A full plugin also accepts other forms. */
  value: DurationInput
}

/** The props of `Duration`. They include the options of `humanize` and `clock`. */
export type DurationProps<As extends ElementType = 'time'> = PropsFor<DurationValueOptions, As>

/**
 * Shows a duration in words. It uses the core's `humanize` plugin if there is one, and the mini plugin otherwise.
 * For `format="clock"`, add `timewords/clock` or its mini plugin to the core. A template needs the full `clock`
 * plugin.
 *
 * @example
 * <Duration value={{ hours: 2 }} locale="de" /> // "2 Stunden"
 */
export const Duration: TextComponent<DurationValueOptions> = /* @__PURE__ */ withRef(
  'Duration',
  ({ value, ...props }, ref) => {
    const { scope, isHydrated } = useScope()
    const core = withFallback(isHydrated ? scope.core : forHydrationOf(scope.core, value), humanizeMini)
    const { options, rest } = splitProps<FixedDurationOptions>(props, [...DURATION_OPTIONS, 'upTo'])
    const isRange = options.upTo !== undefined
    const content = (isStyled(rest) ? durationParts : durationText)(core, value, options)
    return useText(ref, content, isRange ? undefined : machineDuration(core, value, options), rest, () =>
      durationText(withoutErrors(core), value, durationInLongWords(options)),
    )
  },
)
