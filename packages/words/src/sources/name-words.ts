import { remember } from '@timewords/cache'
import type { Width } from '@timewords/core'
import type { NumberSymbols } from '@timewords/core/table'
import { isBuiltIn } from '@timewords/locales/built-in/basics'
import { builtInNames } from '@timewords/locales/built-in/names'
import { DAY_MS } from '@timewords/time/units'
import type { Source } from '../locale/resolve'
import type { Tag } from '../locale/tag'
import { intlNumbers, localDigits, tableNumbers } from '../text/numbers'
import { intlDayPeriod, localeWithIntlDates, wallFormat, withPlainSpaces } from './intl-dates'

type Names = readonly string[]

export interface NameWords {
  tag: Tag
  numbers: NumberSymbols
  /** As they stand in a date: Russian "января". */
  months(width: Width): Names
  /** On their own: "январь". */
  standaloneMonths(width: Width): Names
  /** From Sunday. `shorter` is the two-letter form. */
  weekdays(width: Width | 'shorter'): Names
  quarters(width: 'long' | 'short'): Names
  dayPeriods(): Names
  /** What follows a number to make it an ordinal. */
  ordinalSuffix(count: number): string
}

function englishSuffix(count: number): string {
  const last = count % 100 > 10 && count % 100 < 14 ? 0 : count % 10
  return ['th', 'st', 'nd', 'rd'][last] ?? 'th'
}

/** What neither Intl nor CLDR's date data has. Other languages get the plain number, and "Q1". */
function byRule(tag: Tag): Pick<NameWords, 'tag' | 'quarters' | 'ordinalSuffix'> {
  const isEnglish = tag.language === 'en'
  return {
    tag,
    quarters: (width) =>
      [1, 2, 3, 4].map((count) =>
        isEnglish && width === 'long' ? `${count}${englishSuffix(count)} quarter` : `Q${count}`,
      ),
    ordinalSuffix: isEnglish ? englishSuffix : () => '',
  }
}

const MONTH_STARTS = /* @__PURE__ */ Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month))
/** Day 3 was a Sunday. */
const WEEK = /* @__PURE__ */ [3, 4, 5, 6, 7, 8, 9].map((day) => day * DAY_MS)

/** The names of months, weekdays and the halves of the day. */
export const nameWords: Source<NameWords> = {
  builtIn: builtInNames,

  fromTable(table, tag) {
    const { calendar, names } = table
    if (!calendar || !names) return undefined
    const rules = byRule(tag)
    const months = (width: Width) => (width === 'long' ? calendar.months : names.months[width])
    return {
      ...rules,
      numbers: tableNumbers(table, tag),
      months,
      standaloneMonths: (width) => names.standaloneMonths?.[width] ?? months(width),
      weekdays: (width) => (width === 'long' ? calendar.weekdays : names.weekdays[width]),
      quarters: (width) => names.quarters?.[width] ?? rules.quarters(width),
      dayPeriods: () => calendar.dayPeriods.map(withPlainSpaces),
    }
  },

  fromIntl(tag) {
    const locale = localeWithIntlDates(tag)
    if (!locale) return undefined
    const numbers = intlNumbers(locale)
    const partsOf = (type: string, options: Intl.DateTimeFormatOptions, walls: number[]) => {
      const format = wallFormat(locale, options)
      return walls.map((wall) => format.formatToParts(wall).find((part) => part.type === type)?.value ?? '')
    }
    const isNumeric = (names: Names) => names[11] === localDigits('12', numbers)
    const standaloneMonths: NameWords['standaloneMonths'] = remember((month: Width) => {
      const alone = MONTH_STARTS.map(wallFormat(locale, { month }).format)
      // Intl gives Greek's standalone form only beside a year, and has no short names for Bulgarian or Lithuanian.
      if (tag.language === 'el') return partsOf('month', { month, year: 'numeric' }, MONTH_STARTS)
      return month === 'short' && isNumeric(alone) ? standaloneMonths('long') : alone
    })
    const weekdays = remember((weekday: Width) =>
      partsOf('weekday', { weekday, month: 'long', day: 'numeric' }, WEEK),
    )
    // Eagerly, so that an engine without formatToParts fails the probe.
    const dayPeriods = [0, 12].map((hour) => intlDayPeriod(locale, hour))
    return {
      ...byRule(tag),
      numbers,
      months: remember((month: Width) => {
        const inDate = partsOf('month', { month, day: 'numeric' }, MONTH_STARTS)
        // Japanese and others write a date with the month's number, and have the name only on its own.
        return isNumeric(inDate) ? standaloneMonths(month) : inDate
      }),
      standaloneMonths,
      weekdays(width) {
        if (width !== 'shorter') return weekdays(width)
        return (
          (isBuiltIn(tag.language) && !tag.script && builtInNames(tag.language).names?.weekdays.shorter) ||
          weekdays('short')
        )
      },
      dayPeriods: () => dayPeriods,
    }
  },
}
