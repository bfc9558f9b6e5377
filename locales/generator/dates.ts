import type { Width } from '@timewords/core'
import type { CalendarTable, NamesTable } from '@timewords/core/table'
import { dayPeriodRules, firstDays, localeData, subtags, type Tree, WEEKDAYS } from './cldr'
import { isSame } from './phrases'

const PLACEHOLDERS: Record<string, string> = {
  y: '{year}',
  M: '{monthNumber}',
  MMMM: '{month}',
  MMM: '{altMonth}',
  LLLL: '{altMonth}',
  d: '{date}',
  dd: '{date:2}',
  H: '{hour}',
  HH: '{hour:2}',
  h: '{hour12}',
  hh: '{hour12:2}',
  K: '{hour11}',
  m: '{minute}',
  mm: '{minute:2}',
  a: '{dayPeriod}',
  B: '{hourPeriod}',
}

const names = (tree: Tree): string[] => Object.values(tree)

/** Rewrites a CLDR date pattern with named placeholders, so that no pattern compiler is needed to use it. */
function toTemplate(pattern: string, era = ''): string {
  return pattern.replace(/'([^']*)'|([a-zA-Z])\2*/g, (token, quoted: string | undefined) => {
    if (quoted !== undefined) return quoted || "'"
    const placeholder = token === 'G' ? era : PLACEHOLDERS[token]
    if (!placeholder) throw new Error(`CLDR's pattern "${pattern}" needs a placeholder for ${token}.`)
    return placeholder
  })
}

function hourPeriodsOf(tag: string, periods: Tree): string[] {
  const rules = Object.entries<Tree>(dayPeriodRules[subtags(tag).language]).filter(([, rule]) => rule._from)
  return Array.from({ length: 24 }, (_, hour) => {
    const covers = ([, rule]: [string, Tree]) => {
      const [from, before] = [parseInt(rule._from, 10), parseInt(rule._before, 10)]
      return from < before ? hour >= from && hour < before : hour >= from || hour < before
    }
    return periods[rules.filter(covers)[0][0]]
  })
}

function calendarOf(tag: string, gregorian: Tree): CalendarTable {
  const { fields } = localeData('dates', 'dateFields', tag).dates
  const { months, dateFormats, timeFormats } = gregorian
  const { MMMMd, hm, Hm } = gregorian.dateTimeFormats.availableFormats
  const periods = gregorian.dayPeriods.format.abbreviated
  const datePatterns = dateFormats.long + MMMMd
  const altMonths = /LLLL/.test(datePatterns) ? months['stand-alone'].wide : months.format.abbreviated
  const template = (pattern: string) => toTemplate(pattern, gregorian.eras.eraAbbr[1])
  const [date, dateWithoutYear] = [dateFormats.long, MMMMd].map(template)
  return {
    months: names(months.format.wide),
    ...((date + dateWithoutYear).includes('{altMonth}') && { altMonths: names(altMonths) }),
    // Finnish dates use the standalone form: the other one means "on Monday".
    weekdays: names(gregorian.days[dateFormats.full.includes('cccc') ? 'stand-alone' : 'format'].wide),
    dayPeriods: [periods.am, periods.pm],
    ...(/B/.test(timeFormats.short + hm) && { hourPeriods: hourPeriodsOf(tag, periods) }),
    firstDay: firstDays[subtags(tag).likelyRegion] ?? firstDays['001'],
    date,
    dateWithoutYear,
    time: template(timeFormats.short),
    time12: template(hm),
    time24: template(Hm),
    dayAtTime: template(gregorian['dateTimeFormats-relative'].standard.long),
    weekdayPhrases: [-1, 0, 1].map((week) => WEEKDAYS.map((day) => fields[day][`relative-type-${week}`])),
  }
}

function namesOf({ months, days, quarters }: Tree): NamesTable {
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

export function datesOf(tag: string): { calendar: CalendarTable; names: NamesTable } {
  const { gregorian } = localeData('dates', 'ca-gregorian', tag).dates.calendars
  return { calendar: calendarOf(tag, gregorian), names: namesOf(gregorian) }
}
