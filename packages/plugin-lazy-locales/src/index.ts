import { definePlugin, type Plugin } from '@timewords/core'
import { invalid, rejectOption } from '@timewords/core/errors'
import { tagsOf } from '@timewords/words/locale/preferences'
import {
  createTableLoader,
  type LocalesMethods,
  type TableModule,
} from '@timewords/words/locale/table-loader'
import { parseTag } from '@timewords/words/locale/tag'
import { closestTag } from './closest-tag'

export type { LocalesMethods }

/** For each language tag, a function that imports its locale table. */
export type LocaleImports = Readonly<Record<string, () => TableModule | Promise<TableModule>>>

declare module 'timewords' {
  interface DefaultMethods extends LocalesMethods {}
}

/**
 * Creates a plugin whose `loadLocale` loads only the locale tables that you list, so your bundler includes no
 * others. A regional tag falls back to its language: `de-AT` loads `de`. For a language that is not listed,
 * nothing is loaded and the words come from Intl.
 *
 * @example
 * const core = createCore().extend(lazyLocales({ de: () => import('timewords/locales/de') }))
 * await core.loadLocale('de-AT')
 */
export function lazyLocales(imports: LocaleImports): Plugin<LocalesMethods> {
  const reject = () => rejectOption('locales', imports, "{ de: () => import('timewords/locales/de') }")
  const names = Object.keys(imports ?? reject())
  const listed = names.map((name) => (typeof imports[name] === 'function' && parseTag(name)) || reject())
  const load = createTableLoader((name) => imports[name]())

  return definePlugin<LocalesMethods>({
    // A core would take a second plugin of the same name for the first, and ignore its tables.
    name: `timewords/lazy-locales ${names}`,
    methods: ['loadLocale'],
    setup: () => ({
      async loadLocale(locale) {
        const wanted = tagsOf(locale)
        if (wanted.length === 0) throw invalid('locale', locale, 'a tag such as pt-BR, or a list')
        const found = wanted.map((tag) => closestTag(tag, listed)).find(Boolean)
        if (found) this.addLocale(await load(names[listed.indexOf(found)]))
      },
    }),
  })
}

export default lazyLocales
