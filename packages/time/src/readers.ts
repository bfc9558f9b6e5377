import type { Context, Core, Plugin } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import type { Duration, Moment } from './values'

/** How a plugin reads its values. It lends them to the labels, which then need no readers of their own. */
export interface Readers {
  /** Nothing for a bad value. A bad zone throws, and so does a form that a mini plugin leaves to the full one. */
  moment?(value: unknown, timeZone: string | undefined): Moment | undefined
  /** Throws for a bad value. */
  duration?(value: unknown, timeZone: string | undefined): Duration
}

/** Only `relative` can be a mini plugin with readers, so the others come after it. */
const LENDERS = ['relative', 'humanize', 'clock']

/** The fullest readers among a core's plugins. */
export function readersOf(core: Core): Readers {
  const { slots } = contextOf(core)
  return Object.assign({}, ...LENDERS.map((name) => (slots[name]?.plugin as { readers?: Readers })?.readers))
}

/** `definePlugin` for a plugin that lends its readers. */
export const defineLender = <Methods extends object>(
  plugin: Plugin<Methods & ThisType<Context>> & { readers: Readers },
): Plugin<Methods> => plugin
