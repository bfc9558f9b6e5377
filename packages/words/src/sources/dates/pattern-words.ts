import { memoize } from '@timewords/cache'
import type { LocaleTable, Width } from '@timewords/core'
import type { DateFormats, DateSpellings, NamesTable } from '@timewords/core/sections/names'
import { builtInNames } from '@timewords/locales/built-in/names'
import { FOUR_DAY_REGIONS } from '@timewords/locales/generated/weeks'
import { isEnglish, ROOT_ERAS, ROOT_PERSIAN_MONTHS } from '@timewords/locales/rules/names'
import { ENGLISH_ORDINALS } from '@timewords/locales/rules/ordinals'
import type { Source } from '../../locale/resolve'
import { keyword, type Tag } from '../../locale/tag'
import { inWidth } from '../../text/forms'
import { supportedByIntl } from '../grammar'
import { firstDayOf, hasIsoWeeks, regionOverride } from './calendar-words'
import { askIntl, withPlainSpaces } from './intl-dates'
import { intlEras, intlFinerPeriods, intlFormat, type Style } from './intl-formats'
import { intlNames, type Names, type NameWords, nameWords } from './name-words'

/** What an ordinal counts, which decides its gender and case. */
export type OrdinalKind = 'day' | 'week' | 'other'

/** All that a date pattern can show. */
export interface PatternWords extends NameWords {
  quarters(width: 'long' | 'short'): Names
  /** Before the year 1, and from it on. */
  eras(width: Width): Names
  /** For each hour from 0: "in the evening". */
  finerPeriods(): Names
  /** A number's ordinal form, with `#` for the number. */
  ordinal(count: number, kind: OrdinalKind): string
  /** The pattern of one of the locale's formats: a date, a time, or both. */
  format(date: Style | undefined, time: Style | undefined): string
  spellings: DateSpellings | undefined
  /** 0 is Sunday. The first week of a year holds at least `minimalDays` of it. */
  week(): { firstDay: number; minimalDays: number }
  /** The same, with the months and the era of the Buddhist or the Persian calendar. */
  inCalendar(calendar: string): PatternWords
}

/** CLDR's root, which nobody can misread. */
const ROOT_FORMATS: DateFormats = {
  dates: ['y-MM-dd', 'y MMM d', 'y MMMM d', 'y MMMM d, EEEE'],
  times: ['HH:mm', 'HH:mm:ss'],
  joints: [],
}

function tableFormat({ dates, times, joints }: DateFormats, date?: Style, time?: Style): string {
  const joint = date === undefined ? '{0}' : time === undefined ? '{1}' : (joints[date] ?? '{1} {0}')
  return withPlainSpaces(joint.replace('{1}', () => dates[date ?? 0]).replace('{0}', () => times[time ?? 0]))
}

function byHour(starts: NonNullable<NamesTable['finerPeriods']>): Names {
  const periodAt = (hour: number): string => starts[hour] ?? (hour > 0 ? periodAt(hour - 1) : '')
  return Array.from({ length: 24 }, (_, hour) => withPlainSpaces(periodAt(hour)))
}

function weekOf(tag: Tag, table: LocaleTable | undefined) {
  const region = table || !Intl.Locale ? tag.region : new Intl.Locale(tag.base).maximize().region
  const weekRegion = regionOverride(tag) ?? region
  const inRegion = weekRegion && (FOUR_DAY_REGIONS.includes(weekRegion) ? 4 : 1)
  return {
    firstDay: firstDayOf(tag, region, table?.calendar?.firstDay),
    minimalDays: hasIsoWeeks(tag) ? 4 : inRegion || (table?.names?.minimalDays ?? 1),
  }
}

function inCalendar(words: PatternWords, calendar: string, table: LocaleTable | undefined): PatternWords {
  const { tag } = words
  const own = table?.calendar?.ownCalendar?.name === calendar ? table : undefined
  const ownEras = own?.names?.ownEras
  const eras = memoize((width: Width) =>
    ownEras
      ? inWidth(ownEras, width)
      : (askIntl(tag, (locale) => intlEras(locale, width, calendar)) ?? ['', ROOT_ERAS[calendar] ?? '']),
  )
  if (calendar !== 'persian') return { ...words, eras }
  const ownMonths = own?.calendar?.ownCalendar?.months
  const months = memoize((width: Width) => {
    const fromIntl = !ownMonths && askIntl(tag, (locale) => intlNames(tag, locale, calendar).months(width))
    const names = ownMonths ?? ROOT_PERSIAN_MONTHS.split(' ')
    return fromIntl || (width === 'narrow' ? names.map((name) => name[0]) : names)
  })
  const spellings = { ...words.spellings, months: undefined }
  return { ...words, spellings, eras, months, monthsBeforeYear: months, standaloneMonths: months }
}

function patternWordsOf(names: NameWords, table?: LocaleTable): PatternWords {
  const { tag } = names
  const { quarters, eras, finerPeriods, formats, ordinals, spellings } = table?.names ?? {}
  const inEnglish = isEnglish(tag.language)
  const intlFormats = memoize((date: Style | undefined) =>
    memoize((time: Style | undefined) => askIntl(tag, (locale) => intlFormat(locale, names, date, time))),
  )
  const words: PatternWords = {
    ...names,
    spellings,
    quarters: (width) =>
      quarters?.[width] ??
      [1, 2, 3, 4].map((count) =>
        inEnglish && width === 'long'
          ? `${words.ordinal(count, 'other').replace('#', `${count}`)} quarter`
          : `Q${count}`,
      ),
    eras: memoize((width: Width) =>
      eras
        ? inWidth(eras, width)
        : (askIntl(tag, (locale) => intlEras(locale, width, 'gregory')) ?? ['BCE', 'CE']),
    ),
    finerPeriods: memoize<void, Names>(() => {
      const [am, pm] = names.dayPeriods()
      return finerPeriods
        ? byHour(finerPeriods)
        : (askIntl(tag, intlFinerPeriods) ?? byHour({ 0: am, 12: pm }))
    }),
    ordinal(count, kind) {
      const rules =
        ordinals?.[kind] || ordinals?.other || ordinals?.day || (inEnglish ? ENGLISH_ORDINALS : [])
      return rules.find(([, ending = '']) => new RegExp(`(${ending})$`).test(`${count}`))?.[0] ?? '#'
    },
    format(date, time) {
      // A table has the times of one hour cycle only.
      const isInTable = formats && (time === undefined || !keyword(tag, 'hc'))
      const fromIntl = !isInTable && intlFormats(date)(time)
      return fromIntl || tableFormat(formats ?? ROOT_FORMATS, date, time)
    },
    week: () => weekOf(tag, table),
    inCalendar: (calendar) => inCalendar(words, calendar, table),
  }
  return words
}

function fromTable(table: LocaleTable, tag: Tag): PatternWords | undefined {
  const names = nameWords.fromTable(table, tag)
  return names && patternWordsOf(names, table)
}

export const patternWords: Source<PatternWords> = {
  builtIn: builtInNames,
  fromTable,
  fromIntl(tag) {
    const names = nameWords.fromIntl(tag)
    return names && patternWordsOf(names)
  },
}

/** For a pattern of numbers alone, which needs no Intl.DateTimeFormat, nor the probe of its words. */
export const numericPatternWords: Source<PatternWords> = {
  builtIn: builtInNames,
  fromTable,
  fromIntl(tag) {
    const locale = supportedByIntl(tag)
    return locale ? patternWordsOf(intlNames(tag, locale)) : undefined
  },
}
