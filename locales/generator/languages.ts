import type { LocaleTable } from '@timewords/core'

/** For the advice in an error, which must not name a table that does not exist. */
export function languagesModule(tables: LocaleTable[]): string {
  const names = tables.flatMap(({ tag, aliases = [] }) => [tag, ...aliases])
  const languages = new Set(names.filter((name) => /^[a-z]+$/.test(name)))
  const scripts = tables.map(({ tag }) => tag).filter((tag) => /^[a-z]+-[A-Z][a-z]{3}$/.test(tag))
  return `/** The languages that have a table, and their second scripts. */
export const TABLE_LANGUAGES: string = '${[...languages, ...scripts].sort().join(' ')}'`
}
