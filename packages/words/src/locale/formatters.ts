import { createCache, remember } from '@timewords/cache'
import type { Context, Locale, LocaleTable, TimewordsError } from '@timewords/core'
import { show } from '@timewords/core/errors'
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

/** The formatter that a locale last used, with all that it depends on. */
interface Recent<Formatter> {
  locale: string | undefined
  variant: string | number
  tables: readonly LocaleTable[] | undefined
  revision: number
  entry: Entry<Formatter> | undefined
}

function blankRecent<Formatter>(locale?: string): Recent<Formatter> {
  return { locale, variant: '', tables: undefined, revision: 0, entry: undefined }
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
    .map((name) => (name === 'auto' ? environmentLocales() : typeof name === 'string' ? name : [show(name)]))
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

  // Most calls repeat their locale's last one, and comparing is far cheaper than building a key.
  let recentFor = remember(blankRecent<Formatter>)
  let last = blankRecent<Formatter>()

  return {
    get(context, given, variant, options) {
      const locale = given ?? (context.settings.locale as Locale)
      const tables = context.tables()
      if (locale !== last.locale) {
        // A list can be changed in place, and so can the environment: neither is remembered.
        last = typeof locale === 'string' && locale !== 'auto' ? recentFor(locale) : blankRecent()
      }
      const recent = last
      if (
        !recent.entry ||
        variant !== recent.variant ||
        tables !== recent.tables ||
        engineRevision !== recent.revision
      ) {
        recent.entry = lookUp(tables, locale, variant, options)
        recent.variant = variant
        recent.tables = tables
        recent.revision = engineRevision
      }
      const { formatter, fault } = recent.entry
      if (fault) context.report(fault)
      return formatter
    },
    clear() {
      compiled.clear()
      probed.clear()
      recentFor = remember(blankRecent<Formatter>)
      last = blankRecent()
    },
    size: compiled.size,
  }
}
