import type { ReadingTable } from '@timewords/core/sections/reading'
import { unitNamed } from '@timewords/time/units'
import { addPattern, type GetEntries } from './add-patterns'
import type { Role, Word } from './lexicon'

export function addRoles(entries: GetEntries, reading: ReadingTable, roles: readonly Role[]): void {
  for (const role of roles) {
    const words = reading[role] ?? {}
    for (const [value, list] of Object.entries(typeof words === 'string' ? { 1: words } : words))
      for (const word of list.split(',').flatMap(entries)) word[role] = Number(value)
  }
}

/** Adds the names in `units` and `alone`. `isNameFirst` is for languages like Swahili, with its "saa 2". */
export function addUnitNames(entries: GetEntries, reading: ReadingTable, isNameFirst: boolean): void {
  function eachName(
    lengths: ReadingTable['units'],
    add: (word: Word, count: number, isNew: boolean) => void,
  ) {
    for (const [length, names = ''] of Object.entries(lengths ?? {})) {
      const [unit, count = 1] = length.split(' ').reverse()
      for (const name of names.split(',')) {
        const pattern = isNameFirst || reading.unitsLead ? `${name} {0}` : `{0} ${name}`
        for (const word of addPattern(entries, pattern, unitNamed(unit), 1, 'extra'))
          add(word, Number(count), word.forms.length === 1 && !word.english)
      }
    }
  }
  eachName(reading.units, (word, count) => {
    if (count !== 1) word.scale = count
  })
  eachName(reading.alone, (word, count, isNew) => {
    word.impliedCount = count / (word.scale ?? 1)
    if (isNew) word.countLimit = count === 1 ? 2 : 0
  })
}
