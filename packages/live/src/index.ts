import { type Core, core as defaultCore, type MomentInput } from '@timewords/core'
import type { RelativeOptions } from '@timewords/plugin-relative'
import { countdownLabel, type DurationOptions, elapsedLabel } from './durations'
import { relativeLabel } from './relative'
import { type LabelStore, labelStore } from './store'

/** @public */
export type { LabelStore }

interface StoreOptions {
  /** Extended with the plugin that the label needs. Default: the default core. */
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
 * A moment in words, kept current. The core needs `timewords/relative` or its mini plugin.
 *
 * @example
 * const stop = relativeStore(post.createdAt, { core }).subscribe((text) => (label.textContent = text))
 */
export function relativeStore(
  value: MomentInput,
  { core = defaultCore, ...options }: RelativeStoreOptions = {},
): LabelStore {
  return labelStore(core, relativeLabel(core, value, options))
}

/**
 * The time since a moment, kept current. The core needs `timewords/humanize` or its mini plugin,
 * or `timewords/clock` for `format: 'clock'`.
 *
 * @example
 * elapsedStore(Date.now() - 300_000, { core, formatStyle: 'narrow', maxUnits: 1 }).get() // "5m"
 */
export function elapsedStore(
  since: MomentInput,
  { core = defaultCore, ...options }: ElapsedStoreOptions = {},
): LabelStore {
  return labelStore(core, elapsedLabel(core, since, options))
}

/**
 * The time left until a moment, kept current. It stops at zero. The core needs `timewords/clock`,
 * or `timewords/humanize` or its mini plugin for `format: 'words'`.
 *
 * @example
 * countdownStore(Date.now() + 90_000, { core }).get() // "1:30"
 */
export function countdownStore(
  to: MomentInput,
  { core = defaultCore, onComplete, ...options }: CountdownStoreOptions = {},
): LabelStore {
  return labelStore(core, countdownLabel(core, to, options), onComplete)
}
