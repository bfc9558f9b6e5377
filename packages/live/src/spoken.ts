import type { StyleOptions } from '@timewords/words/text/style'
import type { DurationOptions } from './durations'

// A screen reader reads "5m" as five metres, so a label with `spoken` gives it the same value in long words.

/** Hides an element from sight, but not from assistive technology. */
export const VISUALLY_HIDDEN = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
  userSelect: 'none',
} as const

export const inLongWords = <Options extends StyleOptions>(options: Options): Options => ({
  ...options,
  formatStyle: undefined,
  unitDisplay: undefined,
  listStyle: undefined,
})

/** The smallest unit that a template shows. Text in brackets or quotes is no field, unless it is Excel's `[h]:`. */
function smallestUnitIn(template: string): DurationOptions['smallestUnit'] {
  const fields = template.replace(/\[.*?\](?!:)|'.*?'/g, '')
  if (/s/i.test(fields)) return 'seconds'
  if (/m|[hH]\]?:M/.test(fields)) return 'minutes'
  return /h/i.test(fields) ? 'hours' : 'days'
}

/** The options that write a duration in long words, down to the unit that its clock or template shows. */
export function durationInLongWords({
  format = 'words',
  pad,
  labels,
  ...options
}: DurationOptions): DurationOptions {
  const long = { ...inLongWords(options), format: 'words' }
  if (format === 'words') return long
  if (format !== 'clock') return { ...long, smallestUnit: smallestUnitIn(format) }
  return {
    ...long,
    largestUnit: options.largestUnit ?? 'hours',
    smallestUnit: options.smallestUnit ?? 'seconds',
  }
}
