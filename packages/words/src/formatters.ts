import { createCache } from '@timewords/cache'
import type { Context, Locale, LocaleTable, TimewordsError } from '@timewords/core'
import { resolve, type Source } from './resolve'
import { environmentLocales, type Tag } from './tag'

/** The compiled formatters of one kind, for every locale and variant in use. */
export interface Formatters<Formatter, Options> {
  /** `variant` must differ wherever `options` would compile differently. */
  get(context: Context, locale: Locale | undefined, variant: string | number, options: Options): Formatter
  clear(): void
  size(): number
}

interface Entry<Formatter> {
  formatter: Formatter
  fault: TimewordsError | undefined
}

let engineRevision = 0

/** Call after installing a polyfill, so that Intl is probed anew. */
export function engineChanged(): void {
  engineRevision++
}

const tableSets = /* @__PURE__ */ new WeakMap<readonly LocaleTable[], number>()
let tableSetCount = 0

/** Cores share the caches, so a key says which tables its formatter was made from. */
function idOf(tables: readonly LocaleTable[]): number | undefined {
  if (tables.length > 0 && !tableSets.has(tables)) tableSets.set(tables, ++tableSetCount)
  return tableSets.get(tables)
}

function keyOf(locale: Locale): string {
  if (typeof locale === 'string' && locale !== 'auto') return locale
  const names = [locale]
    .flat()
    .map((name) => (name === 'auto' ? environmentLocales() : typeof name === 'string' && name))
  return `\0${JSON.stringify(names)}`
}

/** Compiles each locale and variant once, and reports a locale's fault at every use. */
export function formatters<Words, Formatter, Options = void>(
  source: Source<Words>,
  compile: (words: Words, options: Options) => Formatter,
): Formatters<Formatter, Options> {
  const compiled = createCache<Entry<Formatter>>()
  const probed = createCache<{ words?: Words | undefined }>()

  function probe(tag: Tag) {
    try {
      return { words: source.fromIntl(tag) }
    } catch {
      // A missing or half-built Intl throws; the next source takes over.
      return {}
    }
  }

  const fromIntl = (tag: Tag) => probed.get(`${engineRevision} ${tag.full}`, () => probe(tag)).words

  function lookUp(
    tables: readonly LocaleTable[],
    locale: Locale,
    variant: string | number,
    options: Options,
  ) {
    const name = keyOf(locale)
    return compiled.get(`${engineRevision} ${idOf(tables)} ${name.length} ${name}${variant}`, () => {
      const { words, fault } = resolve({ ...source, fromIntl }, tables, locale)
      return { formatter: compile(words, options), fault }
    })
  }

  // Most calls repeat the one before, and comparing is far cheaper than building a key.
  let last: Entry<Formatter> | undefined
  let lastLocale: Locale | undefined
  let lastVariant: string | number | undefined
  let lastTables: readonly LocaleTable[] | undefined
  let lastRevision = 0

  return {
    get(context, given, variant, options) {
      const locale = given ?? (context.settings.locale as Locale)
      const tables = context.tables()
      let entry = last
      if (
        !entry ||
        locale !== lastLocale ||
        variant !== lastVariant ||
        tables !== lastTables ||
        engineRevision !== lastRevision
      ) {
        entry = lookUp(tables, locale, variant, options)
        // A list can be changed in place, and so can the environment.
        last = typeof locale === 'string' && locale !== 'auto' ? entry : undefined
        lastLocale = locale
        lastVariant = variant
        lastTables = tables
        lastRevision = engineRevision
      }
      if (entry.fault) context.report(entry.fault)
      return entry.formatter
    },
    clear() {
      compiled.clear()
      probed.clear()
      last = undefined
    },
    size: compiled.size,
  }
}
