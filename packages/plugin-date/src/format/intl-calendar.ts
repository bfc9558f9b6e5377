import { memoize } from '@timewords/cache'
import type { Context, Width } from '@timewords/core'
import { dayAt, type WallTime } from '@timewords/time/calendar/gregorian'
import { withinDateRange } from '@timewords/time/calendar/zone'
import {
  askIntl,
  fixedText,
  missingCalendarError,
  wallFormat,
} from '@timewords/words/sources/dates/intl-dates'
import { STYLES } from '@timewords/words/sources/dates/intl-formats'
import {
  type IntlCalendar,
  intlCalendar,
  intlCalendarNames,
  partReader,
} from '@timewords/words/sources/dates/intl-only-calendar'
import type { PatternWords } from '@timewords/words/sources/dates/pattern-words'
import { toChunks } from '../pattern/chunks'
import type { Pattern } from '../pattern/compile'
import type { Macro } from '../pattern/dialects'
import {
  dependsOnCalendar,
  localizeSteps,
  type RawSteps,
  type Step,
  toRawSteps,
  ZONES,
} from '../pattern/steps'
import type { NameToken } from '../pattern/tokens'
import type { FormatRules } from '../pattern/weeks'

// Patterns in the calendars that only Intl has, such as the Hebrew, the Islamic and the Japanese.

type FormatPattern = Pick<Pattern, 'chunks' | 'words'> & { rules: FormatRules }

/** The months of these calendars keep the locale's usual names, which may come from a table. */
const HAS_GREGORIAN_MONTHS = /^(japanese|roc)$/

/** Intl writes the locale's formats whole, because each calendar has its own layout, often with the era. */
function macroSteps(macro: Macro, { dialect }: Pattern, locale: string, calendar: string): RawSteps {
  const { date = 0, time, isCompact } = macro
  const dateStyle = STYLES[isCompact && date === 2 ? 1 : date]
  const format = wallFormat(locale, { calendar, dateStyle, timeStyle: STYLES[Math.min(time ?? -1, 1)] })
  return [
    { text: '', fromIntl: (wall) => fixedText(format, locale, withinDateRange(wall)) },
    ...toRawSteps(ZONES[time ?? 0], dialect),
  ]
}

/** Which months and eras there are depends on the year, so the token gets lists with only the day's own names. */
function nameFormatter(
  token: NameToken,
  words: PatternWords,
  locale: string,
  calendar: string,
): Step['fromIntl'] {
  const names = intlCalendarNames(locale, calendar)
  return (wall) => {
    const listOf = (kind: keyof typeof names) => (width: Width) => [names[kind](dayAt(wall), width)]
    const lists = {
      eras: listOf('era'),
      months: listOf('month'),
      standaloneMonths: listOf('standaloneMonth'),
    }
    return token.names({ ...words, ...lists })[0]
  }
}

/** A leap month's number has a mark: "2bis" or "闰2". */
function leapMonthFormatter(
  width: number,
  { isLeapMonth }: IntlCalendar,
  locale: string,
  calendar: string,
): Step['fromIntl'] {
  const month = partReader(locale, /month/, {
    calendar,
    month: width > 1 ? '2-digit' : 'numeric',
    day: 'numeric',
  })
  return (wall) => (isLeapMonth(dayAt(wall)) ? month(dayAt(wall)) : undefined)
}

/** Nothing, if Intl lacks the calendar, or lacks the language and the pattern needs names from it. It may throw. */
function compile(pattern: Pattern, name: string): FormatPattern | undefined {
  const { words, dialect } = pattern
  const calendar = intlCalendar(name)
  const ownLocale = askIntl(words.tag, (locale) => locale)
  const locale = ownLocale ?? 'en'
  const isDateMacro = (token: RawSteps[number]['token']): token is Macro =>
    token?.kind === 'macro' && token.date !== undefined
  const isIntlName = (token: RawSteps[number]['token']): token is NameToken =>
    token?.kind === 'name' &&
    (token.field === 'era' || (token.field === 'month' && !HAS_GREGORIAN_MONTHS.test(name)))
  const needsLanguage = pattern.rawSteps.some(({ token }) => isDateMacro(token) || isIntlName(token))
  if (!calendar || (needsLanguage && !ownLocale)) return undefined

  const rawSteps = pattern.rawSteps.flatMap((step) =>
    isDateMacro(step.token) ? macroSteps(step.token, pattern, locale, name) : step,
  )
  const steps = localizeSteps(rawSteps, words, dialect).map((step): Step => {
    const { token } = step
    if (token?.kind === 'number' && token.field === 'month')
      return { ...step, fromIntl: leapMonthFormatter(token.width, calendar, locale, name) }
    return isIntlName(token) ? { ...step, fromIntl: nameFormatter(token, words, locale, name) } : step
  })
  return { chunks: toChunks(steps, words), words, rules: { ...pattern.rules, calendar } }
}

const compileOnce = /* @__PURE__ */ memoize((pattern: Pattern) => {
  try {
    return { compiled: compile(pattern, pattern.unsupportedCalendar as string) }
  } catch {
    return {}
  }
})

/** Intl's Chinese calendar throws for days in the far future. */
function hasDay({ rules }: FormatPattern, wall: WallTime): boolean {
  try {
    return rules.calendar.dateOf(dayAt(wall)).day > 0
  } catch {
    return false
  }
}

/** The pattern in the calendar that its locale asks for. If Intl cannot provide that, it reports this and stays Gregorian. */
export function inIntlCalendar(context: Context, pattern: Pattern, wall: WallTime): FormatPattern {
  const { compiled } = compileOnce(pattern)
  if (compiled && hasDay(compiled, wall)) return compiled
  if (pattern.steps.some(dependsOnCalendar))
    context.report(missingCalendarError(pattern.unsupportedCalendar as string, pattern.words.tag))
  return pattern
}
