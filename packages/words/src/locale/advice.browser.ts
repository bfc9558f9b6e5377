import type { Tag } from './tag'

/** A page is spared the list of the languages that have a table, so this advice has a condition. */
export const adviceFor = ({ base }: Tag): string =>
  `use loadLocale('${base}') from timewords/locales if availableLocales has it, or your own table`
