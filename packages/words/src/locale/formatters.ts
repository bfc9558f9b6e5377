import { createCache, remember } from '@timewords/cache'
import type { Context, Locale, LocaleTable, TimewordsError } from '@timewords/core'
import { engineRevision } from '@timewords/core/engine'
import { show } from '@timewords/core/errors'
import { MAX_TEXT_LENGTH } from '@timewords/core/options'
import { limitedEntriesOf } from './preferences'
import { oncePerTag, resolve, type Source } from './resolve'

/** The compiled formatters of one kind, for every locale and variant in use. */
export interface Formatters<Formatter, Options> {
  /** `variant` must differ wherever `options` would compile differently. */
  get(context: Context, locale: Locale | undefined, variant: Variant, options: Options): Formatter
  clear(): void
  size(): number
}

type Variant = string | number

interface Entry<Formatter> {
  formatter: Formatter
  fault: TimewordsError | undefined
}

/** Three widths of units by four kinds of list. */
const VARIANTS_AT_HAND = 12
/** Cores that take turns, each with tables of its own. */
const TABLE_SETS_AT_HAND = 4

let tableSetCount = 0
const numberOf = /* @__PURE__ */ remember((_: readonly LocaleTable[]) => ++tableSetCount)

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
  compile: (words: Words, options: Options, tables: readonly LocaleTable[]) => Formatter,
): Formatters<Formatter, Options> {
  const compiled = createCache<Entry<Formatter>>()
  const fromIntl = oncePerTag(source.fromIntl)

  // A server takes turns among locales and widths, and finding one of those here builds no key.
  const emptyHand = () =>
    remember(
      (_: readonly LocaleTable[]) => remember((_name: string) => new Map<Variant, Entry<Formatter>>()),
      TABLE_SETS_AT_HAND,
    )
  let atHand = emptyHand()
  // Most calls repeat the last one, which takes only comparing.
  let lastName: string | undefined
  let lastVariant: Variant
  let lastTables: readonly LocaleTable[] | undefined
  let lastRevision: number
  let last: Entry<Formatter>

  function turnTo(tables: readonly LocaleTable[], locale: Locale, variant: Variant, options: Options) {
    if (engineRevision !== lastRevision) atHand = emptyHand()
    const name = keyOf(locale)
    const entries = atHand(tables)(name)
    last =
      entries.get(variant) ??
      compiled.get(`${engineRevision} ${idOf(tables)} ${name.length} ${name}${variant}`, () => {
        const { words, fault } = resolve({ ...source, fromIntl }, tables, locale)
        return { formatter: compile(words, options, tables), fault }
      })
    if (entries.size > VARIANTS_AT_HAND) entries.clear()
    entries.set(variant, last)
    lastName = name
    lastVariant = variant
    lastTables = tables
    lastRevision = engineRevision
  }

  return {
    get(context, given, variant, options) {
      const locale = given ?? (context.settings.locale as Locale)
      const tables = context.tables()
      if (
        locale !== lastName ||
        variant !== lastVariant ||
        tables !== lastTables ||
        engineRevision !== lastRevision
      )
        turnTo(tables, locale, variant, options)
      const { formatter, fault } = last
      if (fault) context.report(fault)
      return formatter
    },
    clear() {
      compiled.clear()
      lastRevision = -1
    },
    size: compiled.size,
  }
}
