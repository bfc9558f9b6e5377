import type { LocaleTable } from '@timewords/core'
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
}

const NAMES: Record<BuiltInLanguage, Compact> = {
  en: {
    months: ['Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec', INITIALS],
    weekdays: ['Sun Mon Tue Wed Thu Fri Sat', 'S M T W T F S', 'Su Mo Tu We Th Fr Sa'],
  },
  es: {
    months: ['ene feb mar abr may jun jul ago sept oct nov dic', 'E F M A M J J A S O N D'],
    weekdays: ['dom lun mar mié jue vie sáb', 'D L M X J V S', 'DO LU MA MI JU VI SA'],
  },
  fr: {
    months: ['janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.', INITIALS],
    weekdays: ['dim. lun. mar. mer. jeu. ven. sam.', 'D L M M J V S', 'di lu ma me je ve sa'],
  },
  de: {
    months: ['Jan. Feb. März Apr. Mai Juni Juli Aug. Sept. Okt. Nov. Dez.', INITIALS],
    weekdays: ['So. Mo. Di. Mi. Do. Fr. Sa.', 'S M D M D F S'],
    standaloneMonths: { short: 'Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez' },
  },
  it: {
    months: ['gen feb mar apr mag giu lug ago set ott nov dic', 'G F M A M G L A S O N D'],
    weekdays: ['dom lun mar mer gio ven sab', 'D L M M G V S'],
  },
  pt: {
    months: ['jan. fev. mar. abr. mai. jun. jul. ago. set. out. nov. dez.', INITIALS],
    weekdays: ['dom. seg. ter. qua. qui. sex. sáb.', 'D S T Q Q S S'],
  },
  ru: {
    months: ['янв. февр. мар. апр. мая июн. июл. авг. сент. окт. нояб. дек.', 'Я Ф М А М И И А С О Н Д'],
    weekdays: ['вс пн вт ср чт пт сб', 'В П В С Ч П С'],
    standaloneMonths: {
      long: 'январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь',
      short: 'янв. февр. март апр. май июнь июль авг. сент. окт. нояб. дек.',
    },
  },
  ja: { months: [HAN_MONTHS, NUMBERS], weekdays: ['日 月 火 水 木 金 土', '日 月 火 水 木 金 土'] },
  ko: { months: [KOREAN_MONTHS, KOREAN_MONTHS], weekdays: ['일 월 화 수 목 금 토', '일 월 화 수 목 금 토'] },
  zh: {
    months: [HAN_MONTHS, NUMBERS],
    weekdays: ['周日 周一 周二 周三 周四 周五 周六', '日 一 二 三 四 五 六'],
  },
}

const list = (names: string) => names.split(' ')

/** The slice of a built-in table that date patterns need. */
export function builtInNames(language: BuiltInLanguage): LocaleTable {
  const { months, weekdays, standaloneMonths = {} } = NAMES[language]
  const [short, narrow, shorter = short] = weekdays
  const names = {
    months: { short: list(months[0]), narrow: list(months[1]) },
    weekdays: { short: list(short), shorter: list(shorter), narrow: list(narrow) },
    standaloneMonths: Object.fromEntries(
      Object.entries(standaloneMonths).map(([width, own]) => [width, list(own)]),
    ),
  }
  return { ...builtInCalendar(language), names }
}
