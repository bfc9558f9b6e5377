import type { Width } from '@timewords/core'
import type { ByWidth } from '@timewords/core/forms'
import { isSame } from '../cldr/data'

/** Leaves out the widths that would fall back to the same. */
export function byWidth<Value>(read: (width: Width) => Value): ByWidth<Value> {
  const [long, short, narrow] = [read('long'), read('short'), read('narrow')]
  return { long, ...(!isSame(short, long) && { short }), ...(!isSame(narrow, short) && { narrow }) }
}
