import type { MomentInput, Part } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { withPlugin } from '@timewords/live/cores'
import { dateText, machineMoment, RELATIVE_OPTIONS } from '@timewords/live/moments'
import type { RelativeOptions } from '@timewords/plugin-relative'
import { joinParts, literal } from '@timewords/words/phrases'
import type { ElementType, ReactElement } from 'react'
import { useScope } from './provider'
import { type PropsFor, renderText, splitProps } from './render-text'
import { useNow } from './use-now'

function useRelativeParts(value: MomentInput, options: RelativeOptions): Part[] {
  const { core } = useScope()
  const now = useNow(value, options, (quiet, at) =>
    withPlugin(quiet, 'relative').relative(value, { ...options, now: at }),
  )
  if (now !== undefined) return withPlugin(core, 'relative').relativeToParts(value, { ...options, now })
  // The server's zone is not the browser's, so both use UTC until the clock can be read.
  const timeZone = options.timeZone ?? contextOf(core).settings.timeZone ?? 'UTC'
  return literal(dateText(core, value, { ...options, timeZone }))
}

/**
 * A moment in words, kept current. The core needs `timewords/relative`.
 *
 * @example
 * const age = useRelative(post.createdAt, { unitDisplay: 'narrow' }) // "5m ago"
 */
export function useRelative(value: MomentInput, options: RelativeOptions = {}): string {
  return joinParts(useRelativeParts(value, options))
}

/** What `RelativeTime` takes: the options of `relative` are props. */
export type RelativeTimeProps<As extends ElementType = 'time'> = PropsFor<
  RelativeOptions & { value: MomentInput },
  As
>

/**
 * A moment in words, kept current. The core needs `timewords/relative`.
 *
 * @example
 * <RelativeTime value={post.createdAt} absoluteAfter={{ days: 30 }} />
 */
export function RelativeTime<As extends ElementType = 'time'>({
  value,
  ...props
}: RelativeTimeProps<As>): ReactElement {
  const { core } = useScope()
  const [options, rest] = splitProps<RelativeOptions>(props, RELATIVE_OPTIONS)
  return renderText(useRelativeParts(value, options), machineMoment(core, value, options.timeZone), rest)
}
