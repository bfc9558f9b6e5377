import type { Core, MomentInput, Part } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { withPlugin } from '@timewords/live/cores'
import { dateText, machineMoment, momentOf, RELATIVE_OPTIONS } from '@timewords/live/moments'
import type { RelativeOptions } from '@timewords/plugin-relative'
import { joinParts, literal } from '@timewords/words/text/phrases'
import type { ElementType } from 'react'
import { useScope } from './provider'
import { type PropsFor, splitProps, type TextComponent, useText, withRef } from './text'
import { useIsHydrated, useNow } from './use-now'

function useRelativeParts(value: MomentInput, options: RelativeOptions): Part[] {
  const { core } = useScope()
  const textAt = (quiet: Core, at: number) =>
    withPlugin(quiet, 'relative').relative(value, { ...options, now: at })
  const now = useNow(value, options, textAt, momentOf(core, value, options.timeZone)?.epochMs)
  // The server's zone is not the browser's, so both use UTC until hydration is over.
  const hostZone = useIsHydrated() ? undefined : 'UTC'
  const zoned = { ...options, timeZone: options.timeZone ?? contextOf(core).settings.timeZone ?? hostZone }
  if (now === undefined) return literal(dateText(core, value, zoned))
  return withPlugin(core, 'relative').relativeToParts(value, { ...zoned, now })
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
export const RelativeTime: TextComponent<RelativeOptions & { value: MomentInput }> = /* @__PURE__ */ withRef(
  ({ value, ...props }, ref) => {
    const { core } = useScope()
    const [options, rest] = splitProps<RelativeOptions>(props, RELATIVE_OPTIONS)
    return useText(ref, useRelativeParts(value, options), machineMoment(core, value, options.timeZone), rest)
  },
)
