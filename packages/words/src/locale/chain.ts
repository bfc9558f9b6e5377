import type { LocaleTable } from '@timewords/core'

/** Tags compare in any letter case, with hyphens or underscores. */
export const plainTag = (tag: unknown): string => String(tag).trim().toLowerCase().replace(/_/g, '-')

/** A tag's language with its script and region; the same without the region; and the region. */
const namesOf = (tag: string) => /^(\w+(?:-[a-z]{4}\b)?)(?:-(\w\w|\d+)\b)?/.exec(plainTag(tag)) ?? []

/** The tables that come before Intl: a tag's own, and then its language's, unless the region has other conventions. */
export function tablesFor(tables: readonly LocaleTable[], tag: string): LocaleTable[] {
  const [base, parent, region] = namesOf(tag)
  const lists = (names: unknown, name: string) => plainTag(names).split(',').includes(name)
  const named = (name = '') => tables.filter((table) => lists([namesOf(table.tag)[0], table.aliases], name))
  return [...named(base), ...named(parent).filter((table) => !lists(table.exceptRegions, region))]
}

/** Asks Intl for a tag's words, which a missing or half-built Intl answers by throwing. */
export function tryIntl<Words>(tag: string, ask: (tag: string) => Words | undefined): Words | undefined {
  try {
    // The built-in English is the same, and the first Intl object costs more than all the rest of a start.
    return /^en(-us)?$/i.test(tag) ? undefined : ask(tag)
  } catch {
    return undefined
  }
}
