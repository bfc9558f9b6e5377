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
 * A moment in words, kept current. It uses the core's `relative` plugin, or else the mini one.
 *
 * @example
 * const age = useRelative(post.createdAt, { unitDisplay: 'narrow' }) // "5m ago"
 */
export function useRelative(value: RelativeInput, options: RelativeOptions = {}): string {
  const { label, core, now } = useLabel(relativeMini, relativeLabel, value, options)
  return now === undefined ? hydratableDate(core, value, options) : label.textAt(core, now)
}

interface RelativeTimeOptions extends RelativeOptions {
  /** The moment to show: a `Date`, epoch milliseconds or ISO 8601. The full plugin takes other forms too, and durations. */
  value: RelativeInput
  /** `true` gives the element the full date as its title. Text is passed on. */
  title?: string | boolean | undefined
}

/** What `RelativeTime` takes: the options of `relative` are props. */
export type RelativeTimeProps<As extends ElementType = 'time'> = PropsFor<RelativeTimeOptions, As>

/**
 * A moment in words, kept current. It uses the core's `relative` plugin, or else the mini one.
 *
 * @example
 * <RelativeTime value={post.createdAt} title />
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
