import type { Width } from '@timewords/core'
import { choice, type OptionsOf } from '@timewords/core/options'
import type { ListKind } from '../sources/list-words'
import { WIDTHS } from './forms'

const WIDTH = /* @__PURE__ */ choice(WIDTHS)

/** How wide the words are, for `humanize` and `relative` alike. */
export const WIDTH_OPTIONS = {
  /** Sets the units and the list together: "2 hours, 30 minutes", "2 hr, 30 min" or "2h 30m". It works like Intl.DurationFormat's `style`. */
  formatStyle: WIDTH,
  /** The units alone: "2 hours" (default), "2 hr" or "2h". */
  unitDisplay: WIDTH,
}

export const LIST_OPTIONS = {
  /** The list alone: "A and B" (default), "A, B" or "A B". */
  listStyle: WIDTH,
}

export type StyleOptions = OptionsOf<typeof WIDTH_OPTIONS> & OptionsOf<typeof LIST_OPTIONS>

export const widthOf = ({ unitDisplay, formatStyle }: StyleOptions): Width =>
  unitDisplay ?? formatStyle ?? 'long'

export const listKindOf = ({ listStyle, formatStyle }: StyleOptions): ListKind =>
  listStyle ?? (formatStyle === 'long' ? 'units' : (formatStyle ?? 'long'))
