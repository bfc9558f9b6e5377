import { type DurationInput, definePlugin, type Locale, type Plugin } from '@timewords/core'
import { optionsOf } from '@timewords/core/options'
import { tagsOf } from '@timewords/words/locale/preferences'
import { formatDuration } from './format'
import type { IntlDurationOptions } from './options'
import { loadDurationFormat } from './polyfills'

export type { IntlDurationOptions }

/** The method that the plugin from `loadIntl` adds to a core. */
export interface IntlMethods {
  /**
   * Formats a duration with the standard Intl.DurationFormat and its options.
   *
   * @example
   * const ui = await core.lazyLoad(() => loadIntl())
   * ui.intlDuration(9_000_000, { style: 'digital' }) // "2:30:00"
   */
  intlDuration(duration: DurationInput, options?: IntlDurationOptions): string
}

declare module 'timewords' {
  interface DefaultMethods extends IntlMethods {}
}

/**
 * Loads the plugin that adds `intlDuration`. If the engine has no Intl.DurationFormat or Intl.ListFormat, it
 * imports the FormatJS polyfills, with list data for `tags` (default: `'en'`). If that fails, the promise rejects
 * with `load-failed`.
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
