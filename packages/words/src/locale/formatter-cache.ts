import { createCache, memoize } from '@timewords/cache'
import type { Context, Locale, LocaleTable, TimewordsError } from '@timewords/core'
import { engineRevision } from '@timewords/core/engine'
import { show } from '@timewords/core/errors'
import { MAX_TEXT_LENGTH } from '@timewords/core/limits'
import { entriesOf } from './environment'

/** A locale whose words have been looked up. */
interface ResolvedLocale<Options, Formatter> {
  compile(options: Options): Formatter
  /** Why the words are English instead. It is reported at every use. */
  error?: TimewordsError | undefined
}

interface Entry<Options, Formatter> extends ResolvedLocale<Options, Formatter> {
  formatters: Map<string, Formatter>
}

/** The compiled formatters of one kind. All cores share them. */
export interface FormatterCache<Options, Formatter> {
  /** `key` must differ wherever `options` would compile differently. */
  get(context: Context, locale: Locale | undefined, key: string, options: Options): Formatter
  clear(): void
  entries(): Iterable<Entry<Options, Formatter>>
}

const MAX_FORMATTERS_PER_LOCALE = 50

let tableSetCount = 0

/** Cores share the caches, so a key says which tables it is for. Finding a key again is faster than building it. */
const keyFor = /* @__PURE__ */ memoize((tables: readonly LocaleTable[]) => {
  const id = tables.length && ++tableSetCount
  return memoize((revision: number) => memoize((name: string) => `${revision} ${id} ${name}`))
})

/** Whether a locale is its own key. A list can be changed in place, and so can the environment. */
const isFixedName = (locale: unknown): locale is string =>
  typeof locale === 'string' && locale !== 'auto' && locale.length <= MAX_TEXT_LENGTH

/** Bounded in length, so that an overlong name is neither copied nor kept. */
const entryKey = (entry: unknown) =>
  `\0${isFixedName(entry) || (entry as Intl.Locale)?.baseName ? entry : show(entry)}`

/**
 * Keeps the formatters of the most recently used locales in an LRU cache. Each locale is one entry, so a server
 * that takes turns among a hundred locales and several styles compiles each only once.
 */
export function createFormatterCache<Options, Formatter>(
  resolve: (locale: Locale, tables: readonly LocaleTable[]) => ResolvedLocale<Options, Formatter>,
): FormatterCache<Options, Formatter> {
  const cache = createCache<Entry<Options, Formatter>>()
  // Most calls repeat the last one, which then takes only a few comparisons.
  let last: ReturnType<typeof lookUp> | undefined

  function lookUp(locale: Locale, tables: readonly LocaleTable[], key: string, options: Options) {
    const name = isFixedName(locale) ? locale : entriesOf(locale).map(entryKey).join('')
    const { formatters, compile, error } = cache.get(keyFor(tables)(engineRevision)(name), () => ({
      ...resolve(locale, tables),
      formatters: new Map(),
    }))
    let formatter = formatters.get(key)
    if (!formatter) {
      formatter = compile(options)
      if (formatters.size >= MAX_FORMATTERS_PER_LOCALE) formatters.clear()
      formatters.set(key, formatter)
    }
    return { name, tables, key, revision: engineRevision, formatter, error }
  }

  return {
    get(context, given, key, options) {
      const locale = given ?? (context.settings.locale as Locale)
      const tables = context.tables()
      if (
        !last ||
        locale !== last.name ||
        key !== last.key ||
        tables !== last.tables ||
        engineRevision !== last.revision
      ) {
        last = lookUp(locale, tables, key, options)
      }
      const { formatter, error } = last
      if (error) context.report(error)
      return formatter
    },
    clear() {
      cache.clear()
      last = undefined
    },
    entries: cache.values,
  }
}
