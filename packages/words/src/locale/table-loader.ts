import type { Locale, LocaleTable } from '@timewords/core'
import { loadFailed, show } from '@timewords/core/errors'

/** The method that `timewords/locales` and `lazyLocales` add to a core. */
export interface LocalesMethods {
  /**
   * Imports and registers the locale table for a tag, or for the first tag in a list that has a table. If there is
   * no table, `timewords/locales` rejects with `invalid-locale`, and `lazyLocales` loads nothing. If the import
   * fails, the promise rejects with `load-failed`, and you can try again.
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
