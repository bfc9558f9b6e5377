// Packs the main words of a table into short strings. The functions in `src/built-in` expand them again.
import type { LocaleTable, PluralForms } from '@timewords/core'
import type { ByWidth } from '@timewords/core/forms'
import type { CalendarTable } from '@timewords/core/sections/calendar'
import type { NamesTable } from '@timewords/core/sections/names'
import type { ListSeparators, RelativeTable } from '@timewords/core/table'
import { CALENDAR_DEFAULTS, type PackedCalendar, type PackedNames } from '../../src/built-in/compact'
import { isSame } from '../cldr/data'
import { SIGNED_PHRASE, textsOf } from '../cldr/root-items'
import { rulesOf } from '../languages'
import { mapValues } from './source'

export type Table = { [Section in keyof LocaleTable]-?: NonNullable<LocaleTable[Section]> }

function refuse(text: string, reason: string): never {
  throw new Error(`A built-in language cannot have "${text}": ${reason}. See locales/README.md.`)
}

export function join(items: readonly string[], separator = ' '): string {
  for (const item of items) if (item.includes(separator)) refuse(item, `"${separator}" separates its words`)
  return items.join(separator)
}

/** Leaves out the last items while each is the same as the one before it. */
const withoutRepeats = (items: string[]): string[] =>
  items.length > 1 && items.at(-1) === items.at(-2) ? withoutRepeats(items.slice(0, -1)) : items

const unless = <Value>(usual: unknown, value: Value) => (isSame(value, usual) ? undefined : value)

function widthsOf<Value>({ long, short = long, narrow = short }: ByWidth<Value>): Value[] {
  return [long, short, narrow]
}

/** The forms for one, other and many, without the `frame` around them, in which # is the number and its unit. */
function formsOf(forms: PluralForms, frame = '#'): string[] {
  const byCategory = typeof forms === 'string' ? { other: forms } : forms
  const { other, one = other, few = other, many = other } = byCategory
  if (few !== other) refuse(few, 'the forms for "few" and "other" must be the same')
  const [start, end] = frame.replace('#', '{0}#').split('#')
  return [one, other, many].map((form) =>
    form.startsWith(start) && form.endsWith(end)
      ? form.slice(start.length, form.length - end.length)
      : refuse(form, `it must have the form "${start}…${end}"`),
  )
}

const packUnits = (units: string[][]) => units.map((forms) => join(withoutRepeats(forms), '|')).join(';')

const packList = ({ pair, middle, end }: ListSeparators) =>
  pair === middle && pair === end ? pair : join([pair, middle, end], '|')

export const packLists = ({ lists }: Table): string[] =>
  widthsOf(lists)
    .concat(lists.units ?? [])
    .map(packList)

/** For each width, the forms of the units. */
export const unitFormsOf = ({ units }: Table): string[][][] =>
  widthsOf(units).map((width) => Object.values(width).map((forms) => formsOf(forms)))

export function packDurations(table: Table): string[] {
  const packed = unitFormsOf(table).map(packUnits)
  return packed[2] === packed[1] ? packed.slice(0, 2) : packed
}

/** What all the long phrases of a tense have around the number and its unit: "vor #". */
export function frameOf({ long }: RelativeTable['past']): string {
  const phrases = textsOf(long)
  let [start, end] = phrases[0].split('{0}')
  while (!phrases.every((phrase) => phrase.endsWith(end))) end = end.slice(1)
  return `${start}#${end}`
}

/** For each width, the forms of the units, which past and future share. */
export function relativeFormsOf(relative: RelativeTable): string[][][] {
  const [past, future] = [relative.past, relative.future].map((tense) => {
    const [long, short, narrow] = widthsOf(tense).map((width) => Object.values(width))
    // A phrase that is only a sign is never written.
    const usable = narrow.map((forms, unit) => (SIGNED_PHRASE.test(textsOf(forms)[0]) ? short[unit] : forms))
    return [long, short, usable].map((width) => width.map((forms) => formsOf(forms, frameOf(tense))))
  })
  // CLDR has a no-break space in one tense here and there.
  function shared(inPast: string, inFuture: string): string {
    const plain = inPast.replace(/\s/g, ' ')
    if (plain !== inFuture.replace(/\s/g, ' ')) refuse(inPast, `the future has "${inFuture}" for this unit`)
    return inPast === inFuture ? inPast : plain
  }
  return past.map((units, width) =>
    units.map((forms, unit) => forms.map((form, count) => shared(form, future[width][unit][count]))),
  )
}

export function packRelative({ relative }: Table): string[] {
  const days = [-2, -1, 0, 1, 2].map((offset) => relative.days.long[offset] ?? '')
  const words = join([frameOf(relative.past), frameOf(relative.future), relative.now.long, ...days], '|')
  return [words.replace(/\|$/, ''), ...withoutRepeats(relativeFormsOf(relative).map(packUnits))]
}

/** Dates and times are written with a plain space where CLDR has a narrow one. */
const plainSpaces = (text: string) => text.replaceAll('\u202f', ' ')

/** Months such as "1월" are their number and a suffix, so a date does not need their names. */
function withMonthNumber(pattern: string, { months }: CalendarTable): string {
  const numbered = months[0].replace(/^1/, '{monthNumber}')
  const isNumbered = months.every((name, index) => name === numbered.replace('{monthNumber}', `${index + 1}`))
  return isNumbered ? pattern.replace('{month}', numbered) : pattern
}

export function packCalendar({ tag, calendar }: Table): PackedCalendar {
  const { firstDay, time, time24, time12, dayAtTime } = calendar
  const [alone, ...longer] = [calendar.dateWithoutYear, calendar.date, calendar.dateWithWeekday ?? ''].map(
    (pattern) => plainSpaces(withMonthNumber(pattern, calendar)),
  )
  // Asked for twelve hours, Intl counts from 1 to 12.
  const patterns = mapValues({ time, time24, time12, dayAtTime }, (pattern) =>
    plainSpaces(pattern).replace('hour11', 'hour12'),
  )
  const all = {
    months: alone.includes('{month}') ? join(calendar.months) : undefined,
    weekdays: join(calendar.weekdays),
    dayPeriods: calendar.dayPeriods.map(plainSpaces),
    firstDay,
    dates: [alone, ...longer.map((pattern) => pattern.replace(alone, '#'))],
    ...patterns,
    // The rule replaces the table's pattern in any case.
    ...(rulesOf(tag).forcedDayAtTime && { dayAtTime: undefined }),
  }
  const defaults: Record<string, unknown> = CALENDAR_DEFAULTS
  return mapValues<unknown, unknown>(all, (value, field) => unless(defaults[field], value)) as PackedCalendar
}

/** Quotes only what needs it in a date pattern, and a phrase as a whole. */
const withFewQuotes = (pattern: string) =>
  plainSpaces(pattern)
    .replaceAll("' '", ' ')
    .replace(/'(.*?)'/g, (quoted, text) => (/[a-z]/i.test(text) ? quoted : text))

export function packNames({ names }: Table): PackedNames {
  const { months, weekdays, standaloneMonths, eras, formats, minimalDays } = names as Required<NamesTable>
  const [short, medium, long, full] = formats.dates.map(withFewQuotes)
  const joints = formats.joints.map((joint) => withFewQuotes(joint).replace(/^\{1\}|\{0\}$/g, ''))
  return {
    months: [join(months.short), join(months.narrow)],
    weekdays: [weekdays.short, weekdays.narrow, unless(weekdays.short, weekdays.shorter)].flatMap((list) =>
      list ? join(list) : [],
    ),
    standaloneMonths: standaloneMonths && mapValues(standaloneMonths, (list) => join(list)),
    eras: join(eras.short ?? eras.long, '|'),
    // Built-in short dates have the whole year, and no leading zeros.
    dates: join([short.replace(/([dMy])\1/g, '$1'), medium, long, full.replace(long, '%')], '|'),
    time: unless('HH:mm', plainSpaces(formats.times[0])),
    joints: unless(' | | | ', join(joints, '|')),
    minimalDays,
  }
}
