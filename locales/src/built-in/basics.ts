import type { LocaleTable } from '@timewords/core'
import { BASICS, type BuiltInLanguage } from '../generated/built-in/basics'
import { expandList } from './compact'

export type { BuiltInLanguage }

export const isBuiltIn = (language: string): language is BuiltInLanguage =>
  Object.keys(BASICS).includes(language)

/** What every slice of a built-in table starts from: plurals, numbers and lists. */
export function basics(tag: BuiltInLanguage): LocaleTable {
  const [plural, [decimal, group], lists, groupFrom = 4] = BASICS[tag]
  // A fourth list is for long units, where that is not the short one.
  const [long, short, narrow, units = short] = lists.map(expandList)
  const numbers = { digits: '0123456789', decimal, group, minus: '-', groupFrom }
  return { tag, plural, numbers, lists: { long, short, narrow, units } }
}
