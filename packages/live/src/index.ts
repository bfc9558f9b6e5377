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
  /** The core that provides the settings, locale tables and plugins. Default: the default core. */
  core?: Core | undefined
}

/** The options of `relativeStore`: those of `relative`, and `core`. */
export interface RelativeStoreOptions extends RelativeOptions, StoreOptions {}

/**
 * The options of `elapsedStore`: those of `humanize` and `clock`, and `core`. Here, `roundingMode` is `'trunc'` by
 * default, and words go from days to seconds.
 */
export interface ElapsedStoreOptions extends DurationOptions, StoreOptions {}

/**
 * The options of `countdownStore`: those of `clock` and `humanize`, `core` and `onComplete`. Here, `roundingMode`
 * is `'ceil'` by default, and words go from days to seconds.
 */
export interface CountdownStoreOptions extends DurationOptions, StoreOptions {
  /**
   * Called once when the countdown reaches zero, or if it starts at zero. The store must have a subscriber.
   * Default: none.
   */
  onComplete?: (() => void) | undefined
}

/**
 * Creates a store with a date as relative time, which updates automatically. It uses the core's `relative` plugin
 * if there is one, and the mini plugin otherwise.
 *
 * @example
 * relativeStore(Date.now() - 300_000).get() // "5 minutes ago"
 */
export function relativeStore(
  value: RelativeInput,
  { core = defaultCore, ...options }: RelativeStoreOptions = {},
): LabelStore {
  return labelStore(withFallback(core, relativeMini), relativeLabel(core, value, options))
}

/**
 * Creates a store with the time since a date, which updates automatically. It uses the core's `humanize` plugin if
 * there is one, and the mini plugin otherwise. For `format: 'clock'`, add `timewords/clock` or its mini plugin to
 * the core.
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
 * Creates a store with the time left until a date, which counts down and stops at zero. It uses the core's `clock`
 * plugin if there is one, and the mini plugin otherwise. For `format: 'words'`, add `timewords/humanize` or its
 * mini plugin to the core.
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
