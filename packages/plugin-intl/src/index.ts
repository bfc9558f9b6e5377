import { type DurationInput, definePlugin, type Locale, type Plugin } from '@timewords/core'
import { optionsOf } from '@timewords/core/options'
import { tagsOf } from '@timewords/words/locale/preferences'
import { formatDuration } from './format'
import type { IntlDurationOptions } from './options'
import { loadDurationFormat } from './polyfills'

export type { IntlDurationOptions }

/** What the plugin from `loadIntl` adds to a core. */
export interface IntlMethods {
  /**
   * Formats any duration input with the standard Intl.DurationFormat and its options.
   *
   * @example
   * core.intlDuration(9_000_000, { style: 'digital' }) // "2:30:00"
   */
  intlDuration(duration: DurationInput, options?: IntlDurationOptions): string
}

declare module 'timewords' {
  interface DefaultMethods extends IntlMethods {}
}

/**
 * Imports FormatJS's Intl.ListFormat, with data for `tags`, and Intl.DurationFormat where the engine
 * lacks them, and resolves to a plugin. Rejects with `load-failed`.
 *
 * @example
 * const ui = await core.lazyLoad(() => loadIntl(['en', 'es']))
 * ui.intlDuration({ hours: 2, minutes: 30 }, { style: 'long' }) // "2 hours, 30 minutes"
 */
export async function loadIntl(tags: Locale = 'en'): Promise<Plugin<IntlMethods>> {
  const DurationFormat = await loadDurationFormat(tagsOf(tags))
  return definePlugin<IntlMethods>({
    name: 'timewords/intl',
    methods: ['intlDuration'],
    setup: () => ({
      intlDuration(duration, options) {
        return formatDuration(DurationFormat, this, duration, optionsOf(options))
      },
    }),
  })
}

export default loadIntl
