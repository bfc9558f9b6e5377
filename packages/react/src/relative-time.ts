import { withoutErrors, withPlugin } from '@timewords/live/cores'
import { dateText, fullDate, hydratableDate } from '@timewords/live/dates'
import { RELATIVE_OPTIONS } from '@timewords/live/generated/options'
import { machineMoment } from '@timewords/live/moments'
import { type RelativeInput, relativeLabel } from '@timewords/live/relative'
import { inLongWords } from '@timewords/live/spoken'
import type { RelativeOptions } from '@timewords/plugin-relative'
import relativeMini from '@timewords/plugin-relative/mini'
import { type ElementType, useContext } from 'react'
import { ScopeContext } from './scope'
import { isStyled, type PropsFor, splitProps, type TextComponent, useText, withRef } from './text'
import { useLabel } from './use-label'

/**
 * Returns a date as relative time, and renders the component again when the text changes. It uses the core's
 * `relative` plugin if there is one, and the mini plugin otherwise.
 *
 * @example
 * function Age({ createdAt }: { createdAt: Date }) {
 *   return <span>{useRelative(createdAt, { formatStyle: 'narrow' })}</span>
 * }
 */
export function useRelative(value: RelativeInput, options: RelativeOptions = {}): string {
  const { label, core, now } = useLabel(relativeMini, relativeLabel, value, options)
  return now === undefined ? hydratableDate(core, value, options) : label.textAt(core, now)
}

interface RelativeTimeOptions extends RelativeOptions {
  /**
   * The date to show: a `Date`, epoch milliseconds or ISO 8601. The full plugin also accepts other forms, and
   * durations.
   */
  value: RelativeInput
  /** Pass `true` to show the full date in a tooltip, or a string to use your own tooltip. Default: no tooltip. */
  title?: string | boolean | undefined
}

/** The props of `RelativeTime`. They include the options of `relative`. */
export type RelativeTimeProps<As extends ElementType = 'time'> = PropsFor<RelativeTimeOptions, As>

/**
 * Shows a date as relative time, and updates automatically. It uses the core's `relative` plugin if there is one,
 * and the mini plugin otherwise.
 *
 * @example
 * <RelativeTime value={Date.now() - 300_000} title /> // "5 minutes ago"
 */
export const RelativeTime: TextComponent<RelativeTimeOptions> = /* @__PURE__ */ withRef(
  'RelativeTime',
  ({ value, ...props }, ref) => {
    const { options, rest } = splitProps<RelativeOptions>(props, RELATIVE_OPTIONS)
    const { label, core, now } = useLabel(relativeMini, relativeLabel, value, options)
    const content =
      now === undefined
        ? dateText(core, value, options)
        : isStyled(rest)
          ? withPlugin(core, 'relative', 'relativeToParts').relativeToParts(value, { ...options, now })
          : label.textAt(core, now)
    if (typeof props.title === 'boolean')
      rest.title = (props.title && fullDate(core, value, options)) || undefined
    return useText(ref, content, machineMoment(useContext(ScopeContext).core, value, options), rest, () =>
      now === undefined
        ? undefined
        : relativeLabel(core, value, inLongWords(options)).textAt(withoutErrors(core), now),
    )
  },
)
