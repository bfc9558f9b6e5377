import type { LocaleTable } from '@timewords/core'

/** For the advice in an error, which must not name a table that does not exist. */
export function languagesModule(tables: LocaleTable[]): string {
  const names = tables.flatMap(({ tag, aliases = [] }) => [tag, ...aliases])
  const languages = [...new Set(names.filter((name) => /^[a-z]+$/.test(name)))].sort()
  const scripts = tables.map(({ tag }) => tag).filter((tag) => /^[a-z]+-[A-Z][a-z]{3}$/.test(tag))
  // Codes of two letters go by their first, "a[fmr]", which is a third shorter in a bundle.
  const pairs = languages.filter((code) => code.length === 2)
  const byInitial = [...new Set(pairs.map((code) => code[0]))].map(
    (initial) => `${initial}[${pairs.flatMap((code) => (code[0] === initial ? code[1] : [])).join('')}]`,
  )
  const choices = [...byInitial, ...languages.filter((code) => code.length > 2), ...scripts]
  return `/** The languages that have a table, and their second scripts. */
export const HAS_TABLE: RegExp = /^(${choices.join('|')})$/`
}
