import { definePlugin, type LocaleTable, type Plugin } from '@timewords/core'
import { invalid } from '@timewords/core/errors'
import { ALIASES, LOADERS } from '@timewords/locales/generated/loaders'
import { tagsOf } from '@timewords/words/locale/preferences'
import { createTableLoader, type LocalesMethods } from '@timewords/words/locale/table-loader'

const tableTagOf = (name: string): string =>
  ALIASES.map((line) => line.split(' ')).find((tags) => tags.includes(name))?.[0] ?? name

/** Makes the plugin. `importTable` is given only tags that have a table of their own. */
export function localesPlugin(
  importTable = (tag: string): Promise<{ default: LocaleTable }> => LOADERS[tag](),
): Plugin<LocalesMethods> {
  const load = createTableLoader(importTable)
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
