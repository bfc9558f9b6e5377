import type { LocaleTable } from '@timewords/core'
import { localeData } from './cldr'
import { byWidth } from './widths'

export function listsOf(tag: string): LocaleTable['lists'] {
  const { listPatterns } = localeData('misc', 'listPatterns', tag)
  return byWidth((width) => {
    const patterns = listPatterns[`listPattern-type-${width === 'long' ? 'standard' : `unit-${width}`}`]
    const around = (position: string) => patterns[position].split(/\{[01]\}/)
    const suffix = around('end')[2]
    const [pair, start, middle, end] = ['2', 'start', 'middle', 'end'].map((position) => around(position)[1])
    return { pair, start, middle, end, ...(suffix && { suffix }) }
  })
}
