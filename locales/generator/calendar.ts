import type { CalendarTable } from '@timewords/core/sections/calendar'
import {
  dayPeriodRules,
  firstDays,
  gregorianOf,
  localeData,
  names,
  subtags,
  type Tree,
  WEEKDAYS,
} from './cldr'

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

export function calendarOf(tag: string): CalendarTable {
  const gregorian = gregorianOf(tag)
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
