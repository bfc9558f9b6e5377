import type { LocaleTable } from '@timewords/core'
import type { CalendarTable } from '@timewords/core/sections/calendar'
import { type BuiltInLanguage, basics } from './basics'

type Compact = Partial<Omit<CalendarTable, 'months' | 'weekdays'>> & { months: string; weekdays: string }

const TIME_12 = '{hour12}:{minute:2} {dayPeriod}'
const TIME_24 = '{hour:2}:{minute:2}'
const UNPADDED_24 = '{hour}:{minute:2}'
const IBERIAN_DATES = {
  date: '{date} de {month} de {year}',
  dateWithoutYear: '{date} de {month}',
  dateWithWeekday: '{weekday}, {date} de {month}',
}
const HAN_DATES = {
  date: '{year}年{monthNumber}月{date}日',
  dateWithoutYear: '{monthNumber}月{date}日',
  dateWithWeekday: '{monthNumber}月{date}日{weekday}',
}

/** What differs from the defaults in `builtInCalendar`. */
const CALENDARS: Record<BuiltInLanguage, Compact> = {
  en: {
    months: 'January February March April May June July August September October November December',
    weekdays: 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday',
    firstDay: 0,
    date: '{month} {date}, {year}',
    dateWithoutYear: '{month} {date}',
    dateWithWeekday: '{weekday}, {month} {date}',
    time: TIME_12,
    dayAtTime: '{1} at {0}',
  },
  es: {
    months: 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
    weekdays: 'domingo lunes martes miércoles jueves viernes sábado',
    dayPeriods: ['a.\u202fm.', 'p.\u202fm.'],
    ...IBERIAN_DATES,
    time: UNPADDED_24,
    time24: UNPADDED_24,
  },
  fr: {
    months: 'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
    weekdays: 'dimanche lundi mardi mercredi jeudi vendredi samedi',
    dayAtTime: '{1} à {0}',
  },
  de: {
    months: 'Januar Februar März April Mai Juni Juli August September Oktober November Dezember',
    weekdays: 'Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag',
    date: '{date}. {month} {year}',
    dateWithoutYear: '{date}. {month}',
    dateWithWeekday: '{weekday}, {date}. {month}',
    dayAtTime: '{1} um {0}',
  },
  it: {
    months: 'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
    weekdays: 'domenica lunedì martedì mercoledì giovedì venerdì sabato',
    dayAtTime: '{1} alle ore {0}',
  },
  pt: {
    months: 'janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro',
    weekdays: 'domingo segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado',
    firstDay: 0,
    ...IBERIAN_DATES,
    dayAtTime: '{1} às {0}',
  },
  ru: {
    months: 'января февраля марта апреля мая июня июля августа сентября октября ноября декабря',
    weekdays: 'воскресенье понедельник вторник среда четверг пятница суббота',
    date: '{date} {month} {year} г.',
    dateWithWeekday: '{weekday}, {date} {month}',
    dayAtTime: '{1} в {0}',
  },
  ja: {
    months: '1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月',
    weekdays: '日曜日 月曜日 火曜日 水曜日 木曜日 金曜日 土曜日',
    dayPeriods: ['午前', '午後'],
    firstDay: 0,
    ...HAN_DATES,
    time: UNPADDED_24,
    time12: '{dayPeriod}{hour11}:{minute:2}',
    time24: UNPADDED_24,
  },
  ko: {
    months: '1월 2월 3월 4월 5월 6월 7월 8월 9월 10월 11월 12월',
    weekdays: '일요일 월요일 화요일 수요일 목요일 금요일 토요일',
    dayPeriods: ['오전', '오후'],
    firstDay: 0,
    date: '{year}년 {month} {date}일',
    dateWithoutYear: '{month} {date}일',
    dateWithWeekday: '{month} {date}일 {weekday}',
    time: '{dayPeriod} {hour12}:{minute:2}',
    time12: '{dayPeriod} {hour12}:{minute:2}',
  },
  zh: {
    months: '一月 二月 三月 四月 五月 六月 七月 八月 九月 十月 十一月 十二月',
    weekdays: '星期日 星期一 星期二 星期三 星期四 星期五 星期六',
    dayPeriods: ['上午', '下午'],
    ...HAN_DATES,
    time12: '{dayPeriod}{hour12}:{minute:2}',
  },
}

/** The slice of a built-in table that dates in running text need. */
export function builtInCalendar(language: BuiltInLanguage): LocaleTable & { calendar: CalendarTable } {
  const { months, weekdays, ...own } = CALENDARS[language]
  const calendar = {
    months: months.split(' '),
    weekdays: weekdays.split(' '),
    dayPeriods: ['AM', 'PM'],
    firstDay: 1,
    date: '{date} {month} {year}',
    dateWithoutYear: '{date} {month}',
    time: TIME_24,
    time12: TIME_12,
    time24: TIME_24,
    dayAtTime: '{1} {0}',
    ...own,
  }
  return { ...basics(language), calendar }
}
