import type { CallSettings, Core, MomentInput } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { rejectOption } from '@timewords/core/errors'
import type { Moment } from '@timewords/time/values'
import { withoutErrors } from './cores'
import { momentOf } from './moments'
import { watchText } from './scheduling/scheduler'

/** A value and its options, as text for any present. */
export interface Label {
  /** What the text counts from or to. Without one, the text never changes. */
  moment?: Moment | undefined
  options: CallSettings
  textAt(core: Core, now: number): string
  /** Whether a countdown has ended. */
  isOverAt?(now: number): boolean
}

const nowOf = (core: Core, options: CallSettings) => options.now ?? contextOf(core).settings.now

/** Whether the present moves: it does unless `now` is a moment. */
export function isRunning(core: Core, options: CallSettings): boolean {
  const now = nowOf(core, options)
  return now === undefined || typeof now === 'function'
}

/** The present for these options, in epoch milliseconds. */
export function presentOf(core: Core, options: CallSettings): number {
  const now = nowOf(core, options) ?? Date.now()
  const value = typeof now === 'function' ? now() : now
  return (momentOf(core, value, options) ?? rejectOption('now', value, 'a valid date')).epochMs
}

/** The present on a server and during hydration, where no clock is read: a fixed `now`, or else `serverNow`. */
export function givenPresentOf(
  core: Core,
  options: CallSettings,
  serverNow: MomentInput | undefined,
): number | undefined {
  if (!isRunning(core, options)) return presentOf(core, options)
  return serverNow == null ? undefined : presentOf(core, { ...options, now: serverNow })
}

/** Calls `onChange` whenever a label differs from what it was at `shownAt`. Returns how to stop. */
export function watchLabel(
  core: Core,
  { moment, options, textAt, isOverAt }: Label,
  shownAt: number,
  onChange: (now: number) => void,
): () => void {
  if (!moment || !isRunning(core, options)) return () => {}
  const quiet = withoutErrors(core)
  // A countdown's end is a change even where the text already shows zero.
  const stateAt = (now: number) => textAt(quiet, now) + isOverAt?.(now)
  return watchText(stateAt, () => presentOf(core, options), moment.epochMs, shownAt, onChange)
}
