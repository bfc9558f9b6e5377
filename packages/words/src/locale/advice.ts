import { HAS_TABLE } from '@timewords/locales/generated/languages'
import type { Tag } from './tag'

/** How to get a table for a tag. It never names one that does not exist. */
export const tableHintFor = ({ base, parent }: Tag): string =>
  HAS_TABLE.test(parent)
    ? `extend the core with timewords/locales and call await core.loadLocale('${base}'), or register your own table`
    : 'register a table of your own with addLocale'
