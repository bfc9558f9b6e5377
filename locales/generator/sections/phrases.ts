import type { DurationUnit, LocaleTable, PluralForms, Width } from '@timewords/core'
import type { RelativeTable } from '@timewords/core/table'
import type { RelativeUnit } from '@timewords/core/values'
import { UNIT_NAMES } from '@timewords/time/units'
import { correctedData, rawData } from '../cldr/corrections'
import type { Tree } from '../cldr/data'
import { refuseRootPhrases, refuseRootUnits } from '../cldr/root-items'
import { rulesOf } from '../languages'
import { listsOf } from './lists'
import { compactForms, formsAt, withFraction } from './plural-forms'
import { byWidth } from './widths'

type UnitsTable = NonNullable<LocaleTable['units']>

const pluralForms = (patterns: Tree, prefix: string) => compactForms(formsAt(patterns, prefix))

function byUnit<Unit extends DurationUnit>(count: number, read: (singular: string) => PluralForms) {
  const entries = UNIT_NAMES.slice(0, count).map((name) => [name, read(name.slice(0, -1))])
  return Object.fromEntries(entries) as Record<Unit, PluralForms>
}

function readRelative(tag: string, readFile = correctedData): RelativeTable {
  const { fields } = readFile('dateFields', tag).dates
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

function readUnits(tag: string, relative: RelativeTable, readFile = correctedData): UnitsTable {
  const { units } = readFile('units', tag)
  const table = byWidth((width) =>
    byUnit(UNIT_NAMES.length, (unit) => {
      const forms = pluralForms(units[width][`duration-${unit}`], 'unitPattern-count-')
      return readFile === rawData ? forms : withFraction(tag, `${unit}s` as DurationUnit, forms)
    }),
  )
  if (!rulesOf(tag).takesUnitsFromPast) return table
  const named = Object.entries(relative.past.long).map(([unit, past]) => [
    unit,
    String(past).replace(/ \S+$/, ''),
  ])
  return { long: { ...table.long, ...Object.fromEntries(named) } }
}

export function relativeOf(tag: string): RelativeTable {
  const relative = readRelative(tag)
  refuseRootPhrases(tag, relative)
  return relative
}

export function unitsOf(tag: string, relative: RelativeTable): UnitsTable {
  const units = readUnits(tag, relative)
  refuseRootUnits(tag, units)
  return units
}

/** A table as it would be without the corrections of units, phrases and lists, which is what Intl can be tested against. */
export function withoutCorrections(table: LocaleTable): LocaleTable {
  const relative = readRelative(table.tag, rawData)
  return {
    ...table,
    lists: listsOf(table.tag, rawData),
    relative,
    units: readUnits(table.tag, relative, rawData),
  }
}
