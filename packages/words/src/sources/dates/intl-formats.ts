import type { Width } from '@timewords/core'
import { WRONG_JOINTS } from '@timewords/locales/rules/names'
import { HOUR_MS, MINUTE_MS } from '@timewords/time/units'
import { fixTimeText, wallFormat } from './intl-dates'
import { intlParts, type Names, type NameWords } from './name-words'

/** 0 is a short format, then medium, long and full. */
export type Style = number

export const STYLES = ['short', 'medium', 'long', 'full'] as const
const HOUR_LETTERS: Record<string, string> = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' }

/** Monday, 3 September 2001, 04:05:06. Each number has one digit, so two show that it is padded. */
const SAMPLE = 999_489_906_000

/** Learns the pattern of one of the locale's formats from a sample of it. */
export function intlFormat(locale: string, names: NameWords, date?: Style, time?: Style): string {
  const format = wallFormat(locale, { dateStyle: STYLES[date ?? -1], timeStyle: STYLES[time ?? -1] })
  const tokens = format.formatToParts(SAMPLE).map(({ type, value }) => {
    const text = fixTimeText(value, locale)
    const digits = Array.from(text)
    const number = (letter: string) => letter.repeat(digits.length)
    const isShort = (list: (width: Width) => Names, index: number) =>
      text === list('short')[index] && text !== list('long')[index]
    switch (type) {
      case 'era':
        return 'G'
      case 'year':
        return 'y'
      case 'month':
        if (digits.every((digit) => names.numbers.digits.includes(digit))) return number('M')
        return date === 1 || isShort(names.months, 8) ? 'MMM' : 'MMMM'
      case 'day':
        return number('d')
      case 'weekday':
        return isShort(names.weekdays, 1) ? 'EEE' : 'EEEE'
      case 'dayPeriod':
        return text === names.dayPeriods()[0] ? 'a' : 'B'
      case 'hour':
        return number(HOUR_LETTERS[format.resolvedOptions().hourCycle ?? 'h23'])
      case 'minute':
        return 'mm'
      case 'second':
        return 'ss'
      default:
        return text === WRONG_JOINTS[names.tag.language] ? ' ' : `[${text}]`
    }
  })
  return tokens.join('')
}

/** The last era of any calendar, and the one before it if there is one. */
export function intlEras(locale: string, era: Width, calendar: string): Names {
  const walls = calendar === 'gregory' ? [-1e14, SAMPLE] : [SAMPLE]
  return ['', ...intlParts(locale, 'era', { era, year: 'numeric', calendar }, walls)].slice(-2)
}

/** The period of each hour of the day, asked past the hour so that it is never "noon". */
export function intlFinerPeriods(locale: string): Names {
  const walls = Array.from({ length: 24 }, (_, hour) => hour * HOUR_MS + MINUTE_MS)
  const options = { hour: 'numeric', minute: 'numeric', dayPeriod: 'short', hourCycle: 'h12' } as const
  return intlParts(locale, 'dayPeriod', options, walls).map((period) => fixTimeText(period, locale))
}
