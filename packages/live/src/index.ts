import { type Core, core as defaultCore, type MomentInput } from '@timewords/core'
import clockMini from '@timewords/plugin-clock/mini'
import humanizeMini from '@timewords/plugin-humanize/mini'
import type { RelativeOptions } from '@timewords/plugin-relative'
import relativeMini from '@timewords/plugin-relative/mini'
import { withFallback } from './cores'
import type { DurationOptions } from './durations'
import { type RelativeInput, relativeLabel } from './relative'
import { type LabelStore, labelStore } from './store'
import { countdownLabel, elapsedLabel } from './timers'

/** @public */
export type { LabelStore }

interface StoreOptions {
  /** Gives the settings, tables and plugins. Default: the default core. */
  core?: Core | undefined
}

/** What `relativeStore` takes: the options of `relative`, and a core. */
export interface RelativeStoreOptions extends RelativeOptions, StoreOptions {}

/** What `elapsedStore` takes: the options of `humanize` and `clock`, and a core. */
export interface ElapsedStoreOptions extends DurationOptions, StoreOptions {}

/** What `countdownStore` takes: the options of `clock` and `humanize`, and a core. */
export interface CountdownStoreOptions extends DurationOptions, StoreOptions {
  /** Called once when no time is left, also if none was at the start, provided that the store has a subscriber. */
  onComplete?: (() => void) | undefined
}

/**
 * A moment in words, kept current. It uses the core's `relative` plugin, or else the mini one.
 *
 * @example
 * const stop = relativeStore(post.createdAt).subscribe((text) => (label.textContent = text))
 */
export function relativeStore(
  value: RelativeInput,
  { core = defaultCore, ...options }: RelativeStoreOptions = {},
): LabelStore {
  return labelStore(withFallback(core, relativeMini), relativeLabel(core, value, options))
}

/**
 * The time since a moment, kept current. It uses the core's `humanize` plugin, or else the mini one.
 * For a stopwatch, with `format: 'clock'`, the core needs `timewords/clock` or its mini plugin.
 *
 * @example
 * elapsedStore(Date.now() - 300_000, { formatStyle: 'narrow', maxUnits: 1 }).get() // "5m"
 */
export function elapsedStore(
  since: MomentInput,
  { core = defaultCore, ...options }: ElapsedStoreOptions = {},
): LabelStore {
  return labelStore(withFallback(core, humanizeMini), elapsedLabel(core, since, options))
}

/**
 * The time left until a moment, kept current. It stops at zero. It uses the core's `clock` plugin, or else the mini one.
 * For `format: 'words'`, the core needs `timewords/humanize` or its mini plugin.
 *
 * @example
 * countdownStore(Date.now() + 90_000).get() // "1:30"
 */
export function countdownStore(
  to: MomentInput,
  { core = defaultCore, onComplete, ...options }: CountdownStoreOptions = {},
): LabelStore {
  return labelStore(withFallback(core, clockMini), countdownLabel(core, to, options), onComplete)
}
