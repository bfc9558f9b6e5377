import { definePlugin, type Locale, type LocaleTable } from '@timewords/core'
import { invalid, loadFailed, show } from '@timewords/core/errors'
import { ALIASES, LOADERS } from '@timewords/locales/generated/loaders'
import { TAGS } from '@timewords/locales/generated/tags'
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

declare module 'timewords' {
  interface DefaultMethods extends LocalesMethods {}
}

/**
 * Every tag that has a `timewords/locales/<tag>`. `loadLocale` also finds the parents of others.
 *
 * @example
 * availableLocales.includes('pt-PT') // true
 */
export const availableLocales: readonly string[] = /* @__PURE__ */ TAGS.split(' ')

const tableTagOf = (name: string): string =>
  ALIASES.map((line) => line.split(' ')).find((tags) => tags.includes(name))?.[0] ?? name

const loading = /* @__PURE__ */ new Map<string, Promise<LocaleTable>>()

function load(tag: string): Promise<LocaleTable> {
  const table =
    loading.get(tag) ??
    LOADERS[tag]()
      .finally(() => loading.delete(tag))
      .then(
        (module) => module.default,
        (cause) => Promise.reject(loadFailed(`the table for ${show(tag)}`, cause)),
      )
  loading.set(tag, table)
  return table
}

/**
 * The plugin that loads locale tables on demand, each as a chunk of its own.
 *
 * @example
 * await createCore().extend(locales).loadLocale('zh-TW')
 */
export const locales = /* @__PURE__ */ definePlugin<LocalesMethods>({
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

export default locales
