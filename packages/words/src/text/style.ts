import type { Width } from '@timewords/core'
import { oneOf } from '@timewords/core/options'
import type { ListKind } from '../sources/list-words'
import { WIDTHS } from './forms'

/** How wide the words are, for `humanize` and `relative` alike. */
export interface StyleOptions {
  /** Sets the units and the list as Intl.DurationFormat's `style` does: "2 hours, 30 minutes", "2 hr, 30 min" or "2h 30m". */
  formatStyle?: Width | undefined
  /** The units alone: "2 hours" (default), "2 hr" or "2h". */
  unitDisplay?: Width | undefined
  /** The list alone: "A and B" (default), "A, B" or "A B". */
  listStyle?: Width | undefined
}

const indexOf = (name: string, width: Width | undefined) =>
  width === undefined ? 0 : WIDTHS.indexOf(oneOf(name, width, WIDTHS) as Width) + 1

/** Checks the options, and gives each style a number of its own, which is a key that builds no string. */
export const styleKey = ({ formatStyle, unitDisplay, listStyle }: StyleOptions): number =>
  indexOf('formatStyle', formatStyle) * 16 +
  indexOf('unitDisplay', unitDisplay) * 4 +
  indexOf('listStyle', listStyle)

export const widthOf = ({ unitDisplay, formatStyle }: StyleOptions): Width =>
  unitDisplay ?? formatStyle ?? 'long'

export const listKindOf = ({ listStyle, formatStyle }: StyleOptions): ListKind =>
  listStyle ?? (formatStyle === 'long' ? 'units' : (formatStyle ?? 'long'))
