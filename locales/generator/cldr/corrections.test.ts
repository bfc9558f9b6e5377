import { expect, it } from 'vitest'
import { byTag } from '../languages'
import { AREAS, correctedData } from './corrections'

it.each(Object.entries(byTag('corrections')))(
  'CLDR still needs every correction of %s',
  (tag, corrections) => {
    const used = new Map()
    for (const file of Object.keys(AREAS)) correctedData(file, tag, used)
    const idle = corrections.flatMap(({ changes }) => changes).filter((change) => !used.has(change))
    expect(idle, 'These change nothing. If CLDR has fixed the error, delete its correction.').toEqual([])
  },
)
