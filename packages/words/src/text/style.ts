import type { Width } from '@timewords/core'
import { choice, type OptionsOf } from '@timewords/core/options'
import type { ListKind } from '../sources/list-words'
import { WIDTHS } from './forms'

const WIDTH = /* @__PURE__ */ choice(WIDTHS)

/** The options for the length of the words, which `humanize` and `relative` share. */
export const WIDTH_OPTIONS = {
  /**
   * The style of both the units and the list, as in Intl.DurationFormat: "2 hours, 30 minutes", "2 hr, 30 min" or
   * "2h 30m". Default: long units, joined with "and".
   */
  formatStyle: WIDTH,
  /**
   * The style of the units only: "2 hours", "2 hr" or "2h". Default: follows `formatStyle`, or `'long'` without
   * it.
   */
  unitDisplay: WIDTH,
}

export const LIST_OPTIONS = {
  /**
   * The style of the list only: "A and B", "A, B" or "A B". Default: follows `formatStyle`, or `'long'` without
   * it.
   */
  listStyle: WIDTH,
}

/** The options for the style of units and lists. */
export type StyleOptions = OptionsOf<typeof WIDTH_OPTIONS> & OptionsOf<typeof LIST_OPTIONS>

export const widthOf = ({ unitDisplay, formatStyle }: StyleOptions): Width =>
  unitDisplay ?? formatStyle ?? 'long'

export const listKindOf = ({ listStyle, formatStyle }: StyleOptions): ListKind =>
  listStyle ?? (formatStyle === 'long' ? 'units' : (formatStyle ?? 'long'))
