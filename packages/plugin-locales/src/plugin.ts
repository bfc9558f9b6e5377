import { definePlugin, type Locale, type LocaleTable, type Plugin } from '@timewords/core'
import { invalid, loadFailed, show } from '@timewords/core/errors'
import { ALIASES, LOADERS } from '@timewords/locales/generated/loaders'
import { tagsOf } from '@timewords/words/locale/preferences'

/** What the `locales` plugin adds to a core. */
export interface LocalesMethods {
  /**
   * Imports and registers the table for a tag, or for the first tag of a list that has one.
   * Rejects with `invalid-locale` if there is no such table, and with `load-failed`, which can be retried.
   *
   * @example
   * await core.loadLocale('ka')
   * core.humanize({ hours: 2 }, { locale: 'ka' }) // "2 საათი"
   */
  loadLocale(locale: Locale): Promise<void>
}

const tableTagOf = (name: string): string =>
  ALIASES.map((line) => line.split(' ')).find((tags) => tags.includes(name))?.[0] ?? name

/** Makes the plugin. `importTable` is given only tags that have a table of their own. */
export function localesPlugin(
  importTable = (tag: string): Promise<{ default: LocaleTable }> => LOADERS[tag](),
): Plugin<LocalesMethods> {
  const loading = new Map<string, Promise<LocaleTable>>()

  function load(tag: string): Promise<LocaleTable> {
    const table =
      loading.get(tag) ??
      importTable(tag)
        .finally(() => loading.delete(tag))
        .then(
          (module) => module.default,
          (cause) => Promise.reject(loadFailed(`the table for ${show(tag)}`, cause)),
        )
    loading.set(tag, table)
    return table
  }

  return definePlugin<LocalesMethods>({
    name: 'timewords/locales',
    methods: ['loadLocale'],
    setup: () => ({
      async loadLocale(locale) {
        const tag = tagsOf(locale)
          .flatMap(({ base, parent }) => [base, parent])
          .map(tableTagOf)
          .find((name) => name in LOADERS)
        if (!tag) throw invalid('locale', locale, 'one of availableLocales, or your own table with addLocale')
        this.addLocale(await load(tag))
      },
    }),
  })
}
