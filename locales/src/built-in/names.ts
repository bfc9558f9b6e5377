import type { LocaleTable } from '@timewords/core'
import type { DateFormats } from '@timewords/core/sections/names'
import { ENGLISH_ONLY, NAMES } from '../generated/built-in/names'
import type { BuiltInLanguage } from './basics'
import { builtInCalendar } from './calendar'
import type { PackedNames } from './compact'

const list = (names: string) => names.split(' ')

function formatsOf({ dates, time = 'HH:mm', joints = ' | | | ' }: PackedNames): DateFormats {
  return {
    dates: dates.replace('%', dates.split('|')[2]).split('|'),
    times: [time, time.replace('mm', 'mm:ss')],
    joints: joints.split('|').map((joint) => `{1}${joint}{0}`),
  }
}

/** The slice of a built-in table that date patterns need. */
export function builtInNames(language: BuiltInLanguage): LocaleTable {
  const { months, weekdays, standaloneMonths = {}, eras, minimalDays = 1 } = NAMES[language]
  const [short, narrow, shorter = short] = weekdays
  const names = {
    months: { short: list(months[0]), narrow: list(months[1]) },
    weekdays: { short: list(short), shorter: list(shorter), narrow: list(narrow) },
    standaloneMonths: Object.fromEntries(
      Object.entries(standaloneMonths).map(([width, own]) => [width, list(own)]),
    ),
    eras: { long: eras.split('|') },
    formats: formatsOf(NAMES[language]),
    minimalDays,
    ...(language === 'en' && ENGLISH_ONLY),
  }
  return { ...builtInCalendar(language), names }
}
