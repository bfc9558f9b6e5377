import type { DurationUnit, LocaleTable, PluralForms, Width } from '@timewords/core'
import type { RelativeTable } from '@timewords/core/table'
import type { RelativeUnit } from '@timewords/core/values'
import { UNIT_NAMES } from '@timewords/time/units'
import { correctedData } from '../corrections/correction'
import { corrections as relativeCorrections } from '../corrections/relative'
import { corrections as unitCorrections } from '../corrections/units'
import type { Tree } from './cldr'
import { compactForms, formsAt } from './plural-forms'
import { byWidth } from './widths'

type UnitsTable = NonNullable<LocaleTable['units']>

const pluralForms = (patterns: Tree, prefix: string) => compactForms(formsAt(patterns, prefix))

function byUnit<Unit extends DurationUnit>(count: number, read: (singular: string) => PluralForms) {
  const entries = UNIT_NAMES.slice(0, count).map((name) => [name, read(name.slice(0, -1))])
  return Object.fromEntries(entries) as Record<Unit, PluralForms>
}

export function relativeOf(tag: string, corrections = relativeCorrections): RelativeTable {
  const { fields } = correctedData(corrections, 'dateFields', tag).dates
  const field = (name: string, width: Width) => fields[width === 'long' ? name : `${name}-${width}`]
  const tense = (name: string) =>
    byWidth((width) =>
      byUnit<RelativeUnit>(7, (unit) =>
        pluralForms(field(unit, width)[`relativeTime-type-${name}`], 'relativeTimePattern-count-'),
      ),
    )
  const days = (width: Width) =>
    [-2, -1, 0, 1, 2]
      .map((offset) => [offset, field('day', width)[`relative-type-${offset}`]])
      .filter(([, word]) => word)
  return {
    past: tense('past'),
    future: tense('future'),
    now: byWidth((width) => field('second', width)['relative-type-0']),
    days: byWidth((width) => Object.fromEntries(days(width))),
  }
}

export function unitsOf(tag: string, relative: RelativeTable, corrections = unitCorrections): UnitsTable {
  const { units } = correctedData(corrections, 'units', tag)
  const table = byWidth((width) =>
    byUnit(UNIT_NAMES.length, (unit) => pluralForms(units[width][`duration-${unit}`], 'unitPattern-count-')),
  )
  if (table.long.days !== '{0} d') return table
  // CLDR names Tajik's units only inside "{0} соат пеш", where they are not inflected.
  const named = Object.entries(relative.past.long).map(([unit, past]) => [
    unit,
    String(past).replace(/ \S+$/, ''),
  ])
  return { long: { ...table.long, ...Object.fromEntries(named) } }
}

/** A table as it would be without the corrections of units and phrases, which is what Intl can be held against. */
export function withoutCorrections(table: LocaleTable): LocaleTable {
  const relative = relativeOf(table.tag, [])
  return { ...table, relative, units: unitsOf(table.tag, relative, []) }
}
