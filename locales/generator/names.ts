import type { Width } from '@timewords/core'
import type { NamesTable } from '@timewords/core/sections/names'
import { gregorianOf, isSame, names } from './cldr'

export function namesOf(tag: string): NamesTable {
  const { months, days, quarters } = gregorianOf(tag)
  const widths: [Width, string][] = [
    ['long', 'wide'],
    ['short', 'abbreviated'],
    ['narrow', 'narrow'],
  ]
  const standalone = widths
    .filter(([, width]) => !isSame(months['stand-alone'][width], months.format[width]))
    .map(([name, width]) => [name, names(months['stand-alone'][width])])
  return {
    months: { short: names(months.format.abbreviated), narrow: names(months.format.narrow) },
    ...(standalone.length > 0 && { standaloneMonths: Object.fromEntries(standalone) }),
    weekdays: {
      short: names(days.format.abbreviated),
      shorter: names(days.format.short),
      narrow: names(days.format.narrow),
    },
    quarters: { long: names(quarters.format.wide), short: names(quarters.format.abbreviated) },
  }
}
