import type { LocaleTable } from '@timewords/core'
import { type BuiltInLanguage, basics } from './basics'
import { expandUnits } from './compact'

const UNITS: Record<BuiltInLanguage, [long: string, short: string, narrow?: string]> = {
  en: [
    ' year| years; month| months; week| weeks; day| days; hour| hours; minute| minutes; second| seconds; millisecond| milliseconds; microsecond| microseconds; nanosecond| nanoseconds',
    ' yr| yrs; mth| mths; wk| wks; day| days; hr; min; sec; ms; μs; ns',
    'y;m;w;d;h;m;s;ms;μs;ns',
  ],
  es: [
    ' año| años; mes| meses; semana| semanas; día| días; hora| horas; minuto| minutos; segundo| segundos; milisegundo| milisegundos; microsegundo| microsegundos; nanosegundo| nanosegundos',
    ' a; m.; sem.; d; h; min; s; ms; μs; ns',
    'a;m;sem;d;h;min;s;ms;μs;ns',
  ],
  fr: [
    '\u00a0an| ans;\u00a0mois;\u00a0semaine|\u00a0semaines;\u00a0jour|\u00a0jours;\u00a0heure|\u00a0heures; minute| minutes;\u00a0seconde|\u00a0secondes;\u00a0milliseconde|\u00a0millisecondes;\u00a0microseconde|\u00a0microsecondes;\u00a0nanoseconde|\u00a0nanosecondes',
    '\u00a0an|\u00a0ans;\u202fm.;\u202fsem.;\u202fj;\u202fh;\u00a0min;\u202fs;\u202fms;\u202fμs;\u202fns',
    'a;m.;sem.;j;h;min;s;ms;μs;ns',
  ],
  de: [
    ' Jahr| Jahre; Monat| Monate; Woche| Wochen; Tag| Tage; Stunde| Stunden; Minute| Minuten; Sekunde| Sekunden; Millisekunde| Millisekunden; Mikrosekunde| Mikrosekunden; Nanosekunde| Nanosekunden',
    ' J; Mon.; Wo.; Tg.; Std.; Min.; Sek.; ms; μs; ns',
    ' J; M; W; T;h; Min.; Sek.;ms| ms;μs| μs; ns',
  ],
  it: [
    ' anno| anni; mese| mesi; settimana| settimane; giorno| giorni; ora| ore; minuto| minuti; secondo| secondi; millisecondo| millisecondi; microsecondo| microsecondi; nanosecondo| nanosecondi',
    ' anno| anni; mese| mesi; sett.; giorno| giorni; h; min; s; ms; μs; ns',
    'anno|anni; mese| mesi;sett.;g|gg;h;min;s;ms;μs;ns',
  ],
  pt: [
    ' ano| anos; mês| meses; semana| semanas; dia| dias; hora| horas; minuto| minutos; segundo| segundos; milissegundo| milissegundos; microssegundo| microssegundos; nanossegundo| nanossegundos',
    ' ano| anos; mês| meses; sem.; dia| dias; h; min; s; ms; μs; ns',
  ],
  ru: [
    ' год| года| лет; месяц| месяца| месяцев; неделя| недели| недель; день| дня| дней; час| часа| часов; минута| минуты| минут; секунда| секунды| секунд; миллисекунда| миллисекунды| миллисекунд; микросекунда| микросекунды| микросекунд; наносекунда| наносекунды| наносекунд',
    ' г.| г.| л.; мес.; нед.; дн.; ч; мин; с; мс; мкс; нс',
    ' г.| г.| л.; м.; н.; д.; ч; мин; с; мс; мкс; нс',
  ],
  ja: [
    ' 年; か月; 週間; 日; 時間; 分; 秒; ミリ秒; マイクロ秒; ナノ秒',
    ' 年; か月; 週間; 日; 時間; 分; 秒; ms; μs; ns',
    'y;m;w;d;h;m;s;ms;μs;ns',
  ],
  ko: ['년;개월;주;일;시간;분;초;밀리초;마이크로초;나노초', '년;개월;주;일;시간;분;초;ms;μs;ns'],
  zh: [
    '年;个月;周;天;小时;分钟;秒钟;毫秒;微秒;纳秒',
    '年;个月;周;天;小时;分钟;秒;毫秒;微秒;纳秒',
    '年;个月;周;天;小时;分钟;秒;ms;μs;ns',
  ],
}

/** The slice of a built-in table that durations need. */
export function builtInUnits(language: BuiltInLanguage): LocaleTable {
  const [long, short, narrow = short] = UNITS[language].map((compact) => expandUnits(compact as string))
  return { ...basics(language), units: { long, short, narrow } }
}
