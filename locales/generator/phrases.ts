import type { DurationUnit, LocaleTable, PluralForms, Width } from '@timewords/core'
import type { RelativeTable } from '@timewords/core/table'
import type { RelativeUnit } from '@timewords/core/values'
import { UNIT_NAMES } from '@timewords/time/units'
import { correctedData } from '../corrections/correction'
import { corrections as relativeCorrections } from '../corrections/relative'
import { localeData, type Tree } from './cldr'
import { byWidth } from './widths'

function pluralForms(patterns: Tree, prefix: string): PluralForms {
  const other = patterns[`${prefix}other`]
  const own = ['zero', 'one', 'two', 'few', 'many']
    .map((category) => [category, patterns[prefix + category]])
    .filter(([, pattern]) => pattern && pattern !== other)
  return own.length > 0 ? { ...Object.fromEntries(own), other } : other
}

function byUnit<Unit extends DurationUnit>(count: number, read: (singular: string) => PluralForms) {
  const entries = UNIT_NAMES.slice(0, count).map((name) => [name, read(name.slice(0, -1))])
  return Object.fromEntries(entries) as Record<Unit, PluralForms>
}

export function relativeOf(tag: string): RelativeTable {
  const { fields } = correctedData(relativeCorrections, 'dateFields', tag).dates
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

export function unitsOf(tag: string, relative: RelativeTable): NonNullable<LocaleTable['units']> {
  const { units } = localeData('units', 'units', tag)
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
