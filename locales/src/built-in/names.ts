import type { LocaleTable } from '@timewords/core'
import type { DateFormats } from '@timewords/core/sections/names'
import type { BuiltInLanguage } from './basics'
import { builtInCalendar } from './calendar'

const INITIALS = 'J F M A M J J A S O N D'
const NUMBERS = '1 2 3 4 5 6 7 8 9 10 11 12'
const HAN_MONTHS = '1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月'
const KOREAN_MONTHS = '1월 2월 3월 4월 5월 6월 7월 8월 9월 10월 11월 12월'

interface Compact {
  months: [short: string, narrow: string]
  weekdays: [short: string, narrow: string, shorter?: string]
  standaloneMonths?: { long?: string; short?: string }
  eras: string
  /** Short, medium, long and full, where % is the long one. */
  dates: string
  /** Default `HH:mm`. */
  time?: string
  /** What stands between each of the dates and a time. Default: a space. */
  joints?: string
}

const NAMES: Record<BuiltInLanguage, Compact> = {
  en: {
    months: ['Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec', INITIALS],
    weekdays: ['Sun Mon Tue Wed Thu Fri Sat', 'S M T W T F S', 'Su Mo Tu We Th Fr Sa'],
    eras: 'BC|AD',
    dates: 'M/d/y|MMM d, y|MMMM d, y|EEEE, %',
    time: 'h:mm a',
    joints: ", |, | 'at' | 'at' ",
  },
  es: {
    months: ['ene feb mar abr may jun jul ago sept oct nov dic', 'E F M A M J J A S O N D'],
    weekdays: ['dom lun mar mié jue vie sáb', 'D L M X J V S', 'DO LU MA MI JU VI SA'],
    eras: 'a. C.|d. C.',
    dates: "d/M/y|d MMM y|d 'de' MMMM 'de' y|EEEE, %",
    time: 'H:mm',
    joints: ", |, | 'a las' |, ",
  },
  fr: {
    months: ['janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.', INITIALS],
    weekdays: ['dim. lun. mar. mer. jeu. ven. sam.', 'D L M M J V S', 'di lu ma me je ve sa'],
    eras: 'av. J.-C.|ap. J.-C.',
    dates: 'd/M/y|d MMM y|d MMMM y|EEEE %',
    joints: ' |, | à | à ',
  },
  de: {
    months: ['Jan. Feb. März Apr. Mai Juni Juli Aug. Sept. Okt. Nov. Dez.', INITIALS],
    weekdays: ['So. Mo. Di. Mi. Do. Fr. Sa.', 'S M D M D F S'],
    standaloneMonths: { short: 'Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez' },
    eras: 'v. Chr.|n. Chr.',
    dates: 'd.M.y|dd.MM.y|d. MMMM y|EEEE, %',
    joints: ", |, | 'um' | 'um' ",
  },
  it: {
    months: ['gen feb mar apr mag giu lug ago set ott nov dic', 'G F M A M G L A S O N D'],
    weekdays: ['dom lun mar mer gio ven sab', 'D L M M G V S'],
    eras: 'a.C.|d.C.',
    dates: 'd/M/y|d MMM y|d MMMM y|EEEE %',
    joints: ", |, | 'alle ore' | 'alle ore' ",
  },
  pt: {
    months: ['jan. fev. mar. abr. mai. jun. jul. ago. set. out. nov. dez.', INITIALS],
    weekdays: ['dom. seg. ter. qua. qui. sex. sáb.', 'D S T Q Q S S'],
    eras: 'a.C.|d.C.',
    dates: "d/M/y|d 'de' MMM 'de' y|d 'de' MMMM 'de' y|EEEE, %",
    joints: ", |, | 'às' | 'às' ",
  },
  ru: {
    months: ['янв. февр. мар. апр. мая июн. июл. авг. сент. окт. нояб. дек.', 'Я Ф М А М И И А С О Н Д'],
    weekdays: ['вс пн вт ср чт пт сб', 'В П В С Ч П С'],
    standaloneMonths: {
      long: 'январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь',
      short: 'янв. февр. март апр. май июнь июль авг. сент. окт. нояб. дек.',
    },
    eras: 'до н. э.|н. э.',
    dates: 'd.M.y|d MMM y г.|d MMMM y г.|EEEE, %',
    joints: ', |, | в | в ',
  },
  ja: {
    months: [HAN_MONTHS, NUMBERS],
    weekdays: ['日 月 火 水 木 金 土', '日 月 火 水 木 金 土'],
    eras: '紀元前|西暦',
    dates: 'y/M/d|y/MM/dd|y年M月d日|%EEEE',
    time: 'H:mm',
  },
  ko: {
    months: [KOREAN_MONTHS, KOREAN_MONTHS],
    weekdays: ['일 월 화 수 목 금 토', '일 월 화 수 목 금 토'],
    eras: 'BC|AD',
    dates: 'y. M. d.|y. M. d.|y년 MMMM d일|% EEEE',
    time: 'a h:mm',
  },
  zh: {
    months: [HAN_MONTHS, NUMBERS],
    weekdays: ['周日 周一 周二 周三 周四 周五 周六', '日 一 二 三 四 五 六'],
    eras: '公元前|公元',
    dates: 'y/M/d|y年M月d日|y年M月d日|%EEEE',
  },
}

const ENGLISH_ONLY = {
  eras: { long: ['Before Christ', 'Anno Domini'], short: ['BC', 'AD'], narrow: ['B', 'A'] },
  finerPeriods: { 0: 'in the morning', 12: 'in the afternoon', 18: 'in the evening', 21: 'at night' },
}

const list = (names: string) => names.split(' ')

function formatsOf({ dates, time = 'HH:mm', joints = ' | | | ' }: Compact): DateFormats {
  return {
    dates: dates.replace('%', dates.split('|')[2]).split('|'),
    times: [time, time.replace('mm', 'mm:ss')],
    joints: joints.split('|').map((joint) => `{1}${joint}{0}`),
  }
}

/** The slice of a built-in table that date patterns need. */
export function builtInNames(language: BuiltInLanguage): LocaleTable {
  const { months, weekdays, standaloneMonths = {}, eras } = NAMES[language]
  const [short, narrow, shorter = short] = weekdays
  const names = {
    months: { short: list(months[0]), narrow: list(months[1]) },
    weekdays: { short: list(short), shorter: list(shorter), narrow: list(narrow) },
    standaloneMonths: Object.fromEntries(
      Object.entries(standaloneMonths).map(([width, own]) => [width, list(own)]),
    ),
    eras: { long: eras.split('|') },
    formats: formatsOf(NAMES[language]),
    minimalDays: /es|fr|de|it|ru/.test(language) ? 4 : 1,
    ...(language === 'en' && ENGLISH_ONLY),
  }
  return { ...builtInCalendar(language), names }
}
