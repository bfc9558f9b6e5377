import type { LocaleTable } from '@timewords/core'
import type { ListSeparators } from '@timewords/core/table'
import { correctedData } from '../cldr/corrections'
import { isSame } from '../cldr/data'
import { rulesOf } from '../languages'
import { byWidth } from './widths'

export function listsOf(tag: string, readFile = correctedData): LocaleTable['lists'] {
  const { listPatterns } = readFile('listPatterns', tag)

  function separatorsOf(type: string): ListSeparators {
    const around = (position: string) => listPatterns[`listPattern-type-${type}`][position].split(/\{[01]\}/)
    const suffix = around('end')[2]
    const [pair, start, middle, end] = ['2', 'start', 'middle', 'end'].map((position) => around(position)[1])
    return { pair, start, middle, end, ...(suffix && { suffix }) }
  }

  const long = rulesOf(tag).omitsConjunction === 'always' ? 'unit' : 'standard'
  const units = separatorsOf('unit')
  return {
    ...byWidth((width) => separatorsOf(width === 'long' ? long : `unit-${width}`)),
    ...(!isSame(units, separatorsOf('unit-short')) && { units }),
  }
}
