import type { LocaleTable, Width } from '@timewords/core'
import type { ListSeparators } from '@timewords/core/table'
import { lacksConjunction } from '@timewords/locales/rules/lists'
import { inWidth } from '../text/forms'

/** `long` has the conjunction; `units` is CLDR's list for long units. */
export type ListKind = Width | 'units'

export const tableList = (lists: LocaleTable['lists'], kind: ListKind): ListSeparators =>
  kind === 'units' ? (lists.units ?? inWidth(lists, 'short')) : inWidth(lists, kind)

const intlListFormat = (locale: string, kind: ListKind) =>
  new Intl.ListFormat(locale, {
    type: kind === 'long' && !lacksConjunction(locale) ? 'conjunction' : 'unit',
    style: kind === 'units' ? 'long' : kind,
  })

/** A Hebrew letter, before which no language changes its conjunction: `separatorBefore` does that. */
const ITEM = '\u05f0'

export function intlList(locale: string, kind: ListKind): ListSeparators {
  const format = intlListFormat(locale, kind)
  const separators = (length: number) => format.format(Array(length).fill(ITEM)).split(ITEM)
  const [, start, middle, end, suffix] = separators(4)
  return { pair: separators(2)[1], start, middle, end, suffix }
}
