import { createCache, remember, rememberWith } from '@timewords/cache'
import type { Context, Locale, LocaleTable, TimewordsError } from '@timewords/core'
import { engineRevision } from '@timewords/core/engine'
import { show } from '@timewords/core/errors'
import { MAX_TEXT_LENGTH } from '@timewords/core/options'
import { oncePerTag, resolve, type Source } from './resolve'
import { limitedEntriesOf } from './tag'

export { engineChanged } from '@timewords/core/engine'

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

/** What a locale last used, with all that it depends on. */
interface Recent<Formatter> {
  locale: string | undefined
  tables: readonly LocaleTable[] | undefined
  revision: number
  variant: string | number
  entry: Entry<Formatter> | undefined
  /** Its other variants, which a server that takes turns among locales and widths comes back to. */
  entries: Map<string | number, Entry<Formatter>>
}

/** Three widths of units by four kinds of list. */
const RECENT_VARIANTS = 12

function blankRecent<Formatter>(locale?: string): Recent<Formatter> {
  return { locale, tables: undefined, revision: 0, variant: '', entry: undefined, entries: new Map() }
}

let tableSetCount = 0
const numberOf = /* @__PURE__ */ rememberWith(() => ++tableSetCount)

/** Cores share the caches, so a key says which tables its formatter was made from. */
const idOf = (tables: readonly LocaleTable[]): number => tables.length && numberOf(tables)

/** Whether a locale is its own key. A list can be changed in place, and so can the environment. */
const isFixedName = (locale: Locale): locale is string =>
  typeof locale === 'string' && locale !== 'auto' && locale.length <= MAX_TEXT_LENGTH

/** Bounded in length, so that an overlong name is neither copied nor kept. */
const entryKey = (entry: unknown) =>
  isFixedName(entry as Locale) || (entry as Intl.Locale)?.baseName ? String(entry) : show(entry)

const keyOf = (locale: Locale): string =>
  isFixedName(locale) ? locale : `\0${limitedEntriesOf(locale).map(entryKey).join('\0')}`

/** Compiles each locale and variant once, and reports a locale's fault at every use. */
export function formatters<Words, Formatter, Options = void>(
  source: Source<Words>,
  compile: (words: Words, options: Options) => Formatter,
): Formatters<Formatter, Options> {
  const compiled = createCache<Entry<Formatter>>()
  const fromIntl = oncePerTag(source.fromIntl)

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

  function turnTo(
    recent: Recent<Formatter>,
    tables: readonly LocaleTable[],
    locale: Locale,
    variant: string | number,
    options: Options,
  ) {
    const { entries } = recent
    if (tables !== recent.tables || engineRevision !== recent.revision || entries.size > RECENT_VARIANTS)
      entries.clear()
    const entry = entries.get(variant) ?? lookUp(tables, locale, variant, options)
    entries.set(variant, entry)
    recent.tables = tables
    recent.revision = engineRevision
    recent.variant = variant
    recent.entry = entry
    return entry
  }

  return {
    get(context, given, variant, options) {
      const locale = given ?? (context.settings.locale as Locale)
      const tables = context.tables()
      if (locale !== last.locale) last = recentFor(keyOf(locale))
      const isSame = variant === last.variant && tables === last.tables && engineRevision === last.revision
      const { formatter, fault } = (isSame && last.entry) || turnTo(last, tables, locale, variant, options)
      if (fault) context.report(fault)
      return formatter
    },
    clear() {
      compiled.clear()
      recentFor = remember(blankRecent<Formatter>)
      last = blankRecent()
    },
    size: compiled.size,
  }
}
