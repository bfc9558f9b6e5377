import type { LocaleTable } from '@timewords/core'
import type { ListSeparators } from '@timewords/core/table'
import { lacksConjunction } from '../src/rules/lists'
import { isSame, localeData } from './cldr'
import { byWidth } from './widths'

export function listsOf(tag: string): LocaleTable['lists'] {
  const { listPatterns } = localeData('misc', 'listPatterns', tag)

  function separatorsOf(type: string): ListSeparators {
    const around = (position: string) => listPatterns[`listPattern-type-${type}`][position].split(/\{[01]\}/)
    const suffix = around('end')[2]
    const [pair, start, middle, end] = ['2', 'start', 'middle', 'end'].map((position) => around(position)[1])
    // CLDR's Yoruba has no space after its conjunction.
    const spaced = (separator: string) => separator.replace(/àti$/, 'àti ')
    return { pair: spaced(pair), start, middle, end: spaced(end), ...(suffix && { suffix }) }
  }

  const long = lacksConjunction(tag) ? 'unit' : 'standard'
  const units = separatorsOf('unit')
  return {
    ...byWidth((width) => separatorsOf(width === 'long' ? long : `unit-${width}`)),
    ...(!isSame(units, separatorsOf('unit-short')) && { units }),
  }
}
