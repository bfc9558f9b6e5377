import type { Locale, LocaleTable } from '@timewords/core'
import { loadFailed, show } from '@timewords/core/errors'

/** What the plugins that load tables add to a core. */
export interface LocalesMethods {
  /**
   * Imports and registers the table for a tag, or for the first tag of a list that has one. If there is no such table,
   * `timewords/locales` rejects with `invalid-locale`, and `lazyLocales` loads nothing.
   * A failed import rejects with `load-failed`, and can be retried.
   *
   * @example
   * await core.loadLocale('ka')
   * core.humanize({ hours: 2 }, { locale: 'ka' }) // "2 საათი"
   */
  loadLocale(locale: Locale): Promise<void>
}

export type TableModule = LocaleTable | { default: LocaleTable }

/** Imports tables by tag. Calls that overlap share one import. */
export function createTableLoader(importTable: (tag: string) => TableModule | Promise<TableModule>) {
  const loading = new Map<string, Promise<TableModule>>()
  return (tag: string): Promise<TableModule> => {
    const table =
      loading.get(tag) ??
      (async () => importTable(tag))()
        .finally(() => loading.delete(tag))
        .catch((cause) => Promise.reject(loadFailed(`the table for ${show(tag)}`, cause)))
    loading.set(tag, table)
    return table
  }
}
