import type { LocaleTable } from '@timewords/core'
import { byTag } from '../languages'
import { builtInWordsOf } from '../reading/durations'
import { everydayWordsOf } from '../reading/moments'
import * as pack from './pack'
import { constant, lookup, mapValues } from './source'

const IMPORT_TYPES = `import type { PackedCalendar, PackedNames } from '../../built-in/compact'
import type { BuiltInLanguage } from './basics'\n`

function basicsModule(tables: Record<string, pack.Table>): string[] {
  const entries = Object.entries(tables).map(([tag, table]) => {
    const { decimal, group, groupFrom } = table.numbers
    const data = JSON.stringify([decimal + group, pack.packLists(table), ...(groupFrom ? [groupFrom] : [])])
    return `${tag}: [plurals.${byTag('builtIn')[tag].plural}, ${data.slice(1)}`
  })
  return [
    `import type { LocaleTable } from '@timewords/core'
import * as plurals from '../../built-in/plurals'
export type BuiltInLanguage = '${Object.keys(tables).join("' | '")}'
type PackedBasics = [plural: LocaleTable['plural'], decimalAndGroup: string, lists: string[], groupFrom?: number]
export const BASICS: Record<BuiltInLanguage, PackedBasics> = { ${entries.join(', ')} }`,
  ]
}

/** The mini plugins derive long English units from the names of the units, and plurals by adding "s". */
function englishModule(table: pack.Table): string[] {
  const { numbers, lists, relative } = table
  const [, short, narrow] = pack.unitFormsOf(table)
  const [, shortRelative, narrowRelative] = pack.relativeFormsOf(relative)
  const singulars = (forms: string[][]) => pack.join(forms.map(([one]) => one.trim()))
  const abbreviations = shortRelative.map(([one, other]) => [one === other ? one : ''])
  const days = [-1, 0, 1].map((offset) => relative.days.long[offset])
  return Object.entries({
    ENGLISH_NUMBERS: numbers,
    ENGLISH_LISTS: lists,
    SHORT_UNITS: singulars(short),
    NARROW_UNITS: singulars(narrow),
    SHORT_RELATIVE_UNITS: singulars(abbreviations),
    NARROW_RELATIVE_UNITS: singulars(narrowRelative),
    NEARBY_DAYS: pack.join(days, '|'),
    NOW: relative.now.long,
    PAST_SUFFIX: pack.frameOf(relative.past).replace('#', ''),
    FUTURE_PREFIX: pack.frameOf(relative.future).replace('#', ''),
  }).map(([name, value]) => constant(name, value))
}

/** The data of each module in `src/built-in`, in a module of the same name, so that a plugin takes only its slice. */
export function builtInModules(all: LocaleTable[]): Record<string, string[]> {
  const tables = mapValues(byTag('builtIn'), (_, tag) => all.find((table) => table.tag === tag) as pack.Table)
  const slice = (name: string, packer: (table: pack.Table) => unknown, type: string) =>
    IMPORT_TYPES + constant(name, mapValues(tables, packer), `Record<BuiltInLanguage, ${type}>`)
  const monthsOutsideDates = mapValues(tables, (table) =>
    pack.packCalendar(table).months ? undefined : pack.join(table.calendar.months),
  )
  const readings = mapValues(byTag('durations'), (_, tag) => builtInWordsOf(tag))
  const { eras, finerPeriods } = tables.en.names
  return {
    basics: basicsModule(tables),
    units: [slice('UNITS', pack.packDurations, '[long: string, short: string, narrow?: string]')],
    relative: [
      slice('RELATIVE', pack.packRelative, '[words: string, long: string, short?: string, narrow?: string]'),
    ],
    calendar: [
      slice('CALENDARS', pack.packCalendar, 'PackedCalendar'),
      lookup('MONTHS_OUTSIDE_DATES', monthsOutsideDates, 'string'),
    ],
    names: [slice('NAMES', pack.packNames, 'PackedNames'), constant('ENGLISH_ONLY', { eras, finerPeriods })],
    english: englishModule(tables.en),
    ranges: [
      "import type { RangesTable } from '@timewords/core/table'\n",
      lookup(
        'RANGES',
        mapValues(tables, ({ ranges }) => ranges),
        'RangesTable',
      ),
    ],
    decimals: [
      lookup(
        'CATEGORY_OF_ONE_POINT_ZERO',
        mapValues(tables, (table) => table.decimalPlural('1.0')),
        'string',
      ),
    ],
    moments: [
      "import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'\n",
      constant('ENGLISH_MOMENTS', everydayWordsOf('en'), 'RelativeReadingTable'),
    ],
    reading: [
      "import type { ReadingTable } from '@timewords/core/sections/reading'\n",
      lookup('READINGS', readings, 'ReadingTable'),
    ],
  }
}
