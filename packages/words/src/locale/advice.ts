import { HAS_TABLE } from '@timewords/locales/generated/languages'
import { loadTableHint } from './missing-words'
import type { Tag } from './tag'

/** The hint for a language that we have no table for. */
export const ownTableHint = ({ parent }: Tag): string | undefined =>
  HAS_TABLE.test(parent) ? undefined : 'register your own table with addLocale'

/** How to get a table for a tag. It never names one that does not exist. */
export const tableHintFor = (tag: Tag): string => ownTableHint(tag) ?? loadTableHint(`'${tag.base}'`)
