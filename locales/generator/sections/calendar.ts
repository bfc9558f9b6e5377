import type { CalendarTable, DatePatterns, OwnCalendar } from '@timewords/core/sections/calendar'
import { defaultJoint } from '../../src/rules/day-joint'
import { correctedData } from '../cldr/corrections'
import {
  dayPeriodRules,
  firstDays,
  localeData,
  names,
  readJson,
  subtags,
  type Tree,
  WEEKDAYS,
} from '../cldr/data'
import { rulesOf } from '../languages'

const PLACEHOLDERS: Record<string, string> = {
  y: '{year}',
  M: '{monthNumber}',
  MMMM: '{month}',
  MMM: '{altMonth}',
  LLLL: '{altMonth}',
  d: '{date}',
  dd: '{date:2}',
  E: '{weekday}',
  EEEE: '{weekday}',
  ccc: '{weekday}',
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

/** CLDR has few patterns with every name in full. Like Intl, this widens the nearest that it has. */
function weekdayPatternOf({ MMMMEEEEd, MMMEEEEd, MMMMEd, MMMEd }: Tree): string {
  const nearest = MMMMEEEEd ?? MMMMEd ?? MMMEEEEd ?? MMMEd
  return nearest.replace(/'[^']*'|M{3,}|L{3,}/g, (token) => (token[0] === "'" ? token : token[0].repeat(4)))
}

function datePatternsOf(
  { dateFormats, dateTimeFormats }: Tree,
  template: (pattern: string) => string,
): Required<DatePatterns> {
  const { availableFormats } = dateTimeFormats
  return {
    date: template(dateFormats.long),
    dateWithoutYear: template(availableFormats.MMMMd),
    dateWithWeekday: template(weekdayPatternOf(availableFormats)),
  }
}

const { calendarPreferenceData } = readJson('cldr-core/supplemental/calendarPreferenceData.json').supplemental

/** CLDR's generic patterns serve any calendar. In a locale's own, the era mostly goes without saying. */
function ownCalendarOf(tag: string): OwnCalendar | undefined {
  const { likelyRegion } = subtags(tag)
  const name: string | undefined = calendarPreferenceData[likelyRegion]?.[0]
  if (name !== 'buddhist' && name !== 'persian') return undefined
  const { generic } = localeData('dates', 'ca-generic', tag).dates.calendars
  const era = rulesOf(tag).eraInDates
  const template = (pattern: string) =>
    toTemplate((era ? pattern : pattern.replace(/G | G/, '')).replace('LLLL', 'MMMM'), era)
  const patterns = datePatternsOf(generic, template)
  if (name === 'buddhist') return { name, ...patterns }
  const { persian } = readJson(`cldr-cal-persian-full/main/${tag}/ca-persian.json`).main[tag].dates.calendars
  return { name, months: names(persian.months.format.wide), ...patterns }
}

export function calendarOf(tag: string): CalendarTable {
  const { gregorian } = correctedData('ca-gregorian', tag).dates.calendars
  const { fields } = correctedData('dateFields', tag).dates
  const { months, dateFormats, timeFormats } = gregorian
  const { availableFormats } = gregorian.dateTimeFormats
  const { MMMMd, hm, Hm } = availableFormats
  const { likelyRegion } = subtags(tag)
  const periods = gregorian.dayPeriods.format.abbreviated
  const template = (pattern: string) => toTemplate(pattern, gregorian.eras.eraAbbr[1])
  const dates = datePatternsOf(gregorian, template)
  const hasStandalone = /LLLL/.test(dateFormats.long + MMMMd + weekdayPatternOf(availableFormats))
  const altMonths = hasStandalone ? months['stand-alone'].wide : months.format.abbreviated
  const ownCalendar = ownCalendarOf(tag)
  return {
    months: names(months.format.wide),
    ...(Object.values(dates).join().includes('{altMonth}') && { altMonths: names(altMonths) }),
    // Finnish dates use the standalone form: the other one means "on Monday".
    weekdays: names(gregorian.days[dateFormats.full.includes('cccc') ? 'stand-alone' : 'format'].wide),
    dayPeriods: [periods.am, periods.pm],
    ...(/B/.test(timeFormats.short + hm) && { hourPeriods: hourPeriodsOf(tag, periods) }),
    firstDay: firstDays[likelyRegion] ?? firstDays['001'],
    ...dates,
    time: template(timeFormats.short),
    // Asked for twelve hours, Intl says AM or PM, also where the usual time has finer periods.
    time12: template(hm).replace('hourPeriod', 'dayPeriod'),
    time24: template(Hm),
    // Intl knows only this joint. CLDR's newer one for relative days is often a leftover, such as Greek's dash.
    dayAtTime:
      rulesOf(tag).dayAtTime ?? defaultJoint(template(gregorian['dateTimeFormats-atTime'].standard.long)),
    weekdayPhrases: [-1, 0, 1].map((week) => WEEKDAYS.map((day) => fields[day][`relative-type-${week}`])),
    ...(ownCalendar && { ownCalendar }),
  }
}
