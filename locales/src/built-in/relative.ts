import type { LocaleTable } from '@timewords/core'
import { type BuiltInLanguage, basics } from './basics'
import { expandUnits } from './compact'

/** `words` is "past|future|now|" and then the days from two ago to two ahead. */
const RELATIVE: Record<BuiltInLanguage, [words: string, long: string, short?: string, narrow?: string]> = {
  en: [
    '# ago|in #|now||yesterday|today|tomorrow',
    ' year| years; month| months; week| weeks; day| days; hour| hours; minute| minutes; second| seconds',
    ' yr.; mo.; wk.; day| days; hr.; min.; sec.',
    'y;mo;w;d;h;m;s',
  ],
  es: [
    'hace #|dentro de #|ahora|anteayer|ayer|hoy|mañana|pasado mañana',
    ' año| años; mes| meses; semana| semanas; día| días; hora| horas; minuto| minutos; segundo| segundos',
    ' a; m; sem.; d; h; min; s',
  ],
  fr: [
    'il y a #|dans #|maintenant|avant-hier|hier|aujourd’hui|demain|après-demain',
    ' an| ans; mois; semaine| semaines; jour| jours; heure| heures; minute| minutes; seconde| secondes',
    ' a; m.; sem.;\u00a0j;\u00a0h;\u00a0min;\u00a0s',
  ],
  de: [
    'vor #|in #|jetzt|vorgestern|gestern|heute|morgen|übermorgen',
    ' Jahr| Jahren; Monat| Monaten; Woche| Wochen; Tag| Tagen; Stunde| Stunden; Minute| Minuten; Sekunde| Sekunden',
    ' Jahr| Jahren; Monat| Monaten; Woche| Wochen; Tag| Tagen; Std.; Min.; Sek.',
    ' Jahr| Jahren; Monat| Monaten; Wo.; Tag| Tagen; Std.; m; s',
  ],
  it: [
    '# fa|tra #|ora|l’altro ieri|ieri|oggi|domani|dopodomani',
    ' anno| anni; mese| mesi; settimana| settimane; giorno| giorni; ora| ore; minuto| minuti; secondo| secondi',
    ' anno| anni; mese| mesi; sett.; g| gg; h; min; sec.',
    ' anno| anni; mese| mesi; sett.; g| gg; h; min; s',
  ],
  pt: [
    'há #|em #|agora|anteontem|ontem|hoje|amanhã|depois de amanhã',
    ' ano| anos; mês| meses; semana| semanas; dia| dias; hora| horas; minuto| minutos; segundo| segundos',
    ' ano| anos; mês| meses; sem.; dia| dias; h; min.; seg.',
  ],
  ru: [
    '# назад|через #|сейчас|позавчера|вчера|сегодня|завтра|послезавтра',
    ' год| года| лет; месяц| месяца| месяцев; неделю| недели| недель; день| дня| дней; час| часа| часов; минуту| минуты| минут; секунду| секунды| секунд',
    ' г.| г.| л.; мес.; нед.; дн.; ч; мин.; сек.',
  ],
  ja: [
    '#前|#後|今|一昨日|昨日|今日|明日|明後日',
    ' 年; か月; 週間; 日; 時間; 分; 秒',
    ' 年; か月; 週間; 日; 時間; 分; 秒',
    '年;か月;週間;日;時間;分;秒',
  ],
  ko: ['# 전|# 후|지금|그저께|어제|오늘|내일|모레', '년;개월;주;일;시간;분;초'],
  zh: ['#前|#后|现在|前天|昨天|今天|明天|后天', '年;个月;周;天;小时;分钟;秒钟', '年;个月;周;天;小时;分钟;秒'],
}

/** The slice of a built-in table that relative time needs. */
export function builtInRelative(language: BuiltInLanguage): LocaleTable {
  const [words, long, short = long, narrow = short] = RELATIVE[language]
  const [past, future, now, ...days] = words.split('|')
  const framed = (frame: string) => ({
    long: expandUnits(long, frame),
    short: expandUnits(short, frame),
    narrow: expandUnits(narrow, frame),
  })
  const relative = {
    past: framed(past),
    future: framed(future),
    now: { long: now },
    days: { long: Object.fromEntries(days.map((word, index) => [index - 2, word])) },
  }
  return { ...basics(language), relative }
}
