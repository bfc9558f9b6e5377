import type { LocaleTable } from '@timewords/core'
import type { CalendarTable } from '@timewords/core/sections/calendar'
import { type BuiltInLanguage, basics } from './basics'

type Slice = LocaleTable & { calendar: CalendarTable }

interface Compact
  extends Partial<
    Pick<CalendarTable, 'dayPeriods' | 'firstDay' | 'time' | 'time12' | 'time24' | 'dayAtTime'>
  > {
  /** Left out where dates have the month's number. */
  months?: string
  weekdays: string
  /** The date alone; then, with # for that, the date with its year and with its weekday. */
  dates?: [string, string, string]
}

const TIME_12 = '{hour12}:{minute:2} {dayPeriod}'
const TIME_24 = '{hour:2}:{minute:2}'
const UNPADDED_24 = '{hour}:{minute:2}'

/** What differs from the defaults in `builtInDates`. */
const CALENDARS: Record<BuiltInLanguage, Compact> = {
  en: {
    months: 'January February March April May June July August September October November December',
    weekdays: 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday',
    firstDay: 0,
    dates: ['{month} {date}', '#, {year}', '{weekday}, #'],
    time: TIME_12,
    dayAtTime: '{1} at {0}',
  },
  es: {
    months: 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
    weekdays: 'domingo lunes martes miércoles jueves viernes sábado',
    dayPeriods: ['a. m.', 'p. m.'],
    dates: ['{date} de {month}', '# de {year}', '{weekday}, #'],
    time: UNPADDED_24,
    time24: UNPADDED_24,
  },
  pt: {
    months: 'janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro',
    weekdays: 'domingo segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado',
    firstDay: 0,
    dates: ['{date} de {month}', '# de {year}', '{weekday}, #'],
    dayAtTime: '{1} às {0}',
  },
  it: {
    months: 'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
    weekdays: 'domenica lunedì martedì mercoledì giovedì venerdì sabato',
    dayAtTime: '{1} alle ore {0}',
  },
  fr: {
    months: 'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
    weekdays: 'dimanche lundi mardi mercredi jeudi vendredi samedi',
    dayAtTime: '{1} à {0}',
  },
  de: {
    months: 'Januar Februar März April Mai Juni Juli August September Oktober November Dezember',
    weekdays: 'Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag',
    dates: ['{date}. {month}', '# {year}', '{weekday}, #'],
    dayAtTime: '{1} um {0}',
  },
  ru: {
    months: 'января февраля марта апреля мая июня июля августа сентября октября ноября декабря',
    weekdays: 'воскресенье понедельник вторник среда четверг пятница суббота',
    dates: ['{date} {month}', '# {year} г.', '{weekday}, #'],
    dayAtTime: '{1} в {0}',
  },
  ja: {
    weekdays: '日曜日 月曜日 火曜日 水曜日 木曜日 金曜日 土曜日',
    dayPeriods: ['午前', '午後'],
    firstDay: 0,
    dates: ['{monthNumber}月{date}日', '{year}年#', '#{weekday}'],
    time: UNPADDED_24,
    time24: UNPADDED_24,
    time12: '{dayPeriod}{hour12}:{minute:2}',
  },
  zh: {
    weekdays: '星期日 星期一 星期二 星期三 星期四 星期五 星期六',
    dayPeriods: ['上午', '下午'],
    dates: ['{monthNumber}月{date}日', '{year}年#', '#{weekday}'],
    time12: '{dayPeriod}{hour12}:{minute:2}',
  },
  ko: {
    weekdays: '일요일 월요일 화요일 수요일 목요일 금요일 토요일',
    dayPeriods: ['오전', '오후'],
    firstDay: 0,
    dates: ['{monthNumber}월 {date}일', '{year}년 #', '# {weekday}'],
    time: '{dayPeriod} {hour12}:{minute:2}',
    time12: '{dayPeriod} {hour12}:{minute:2}',
  },
}

/** The slice of a built-in table that dates in running text need. */
export function builtInDates(language: BuiltInLanguage): Slice {
  const {
    months = '',
    weekdays,
    dates = ['{date} {month}', '# {year}', '{weekday} #'],
    ...own
  } = CALENDARS[language]
  const [dateWithoutYear, date, dateWithWeekday] = dates.map((pattern) => pattern.replace('#', dates[0]))
  const calendar = {
    months: months.split(' '),
    weekdays: weekdays.split(' '),
    dayPeriods: ['AM', 'PM'],
    firstDay: 1,
    date,
    dateWithoutYear,
    dateWithWeekday,
    time: TIME_24,
    time24: TIME_24,
    time12: TIME_12,
    dayAtTime: '{1} {0}',
    ...own,
  }
  return { ...basics(language), calendar }
}

const MONTHS_OUTSIDE_DATES: { [Language in BuiltInLanguage]?: string } = {
  ja: '1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月',
  ko: '1월 2월 3월 4월 5월 6월 7월 8월 9월 10월 11월 12월',
  zh: '一月 二月 三月 四月 五月 六月 七月 八月 九月 十月 十一月 十二月',
}

/** The same, with names also for the months that dates give as numbers. */
export function builtInCalendar(language: BuiltInLanguage): Slice {
  const table = builtInDates(language)
  const months = MONTHS_OUTSIDE_DATES[language]?.split(' ') ?? table.calendar.months
  return { ...table, calendar: { ...table.calendar, months } }
}
