import {
  BOOLEAN_OPTIONS,
  BOOLEAN_OR_TEXT_OPTIONS,
  FREE_TEXT_OPTIONS,
  LIST_OPTIONS,
} from '@timewords/live/generated/options'
import { readIsoMoment } from '@timewords/time/read/iso-moment'
import { looksLikeDate } from '@timewords/time/read/moment-text'

export const attributeOf = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase()

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']

/**
 * React 18 sets no properties, and writes a `Date` as its `toString`. `new Date(text)` would turn 30 February
 * into a day of March, so a date that does not exist is passed on as ISO 8601, for the plugin to report.
 */
function readDateString(text: string): Date | string | undefined {
  const match = /^\w{3} (\w{3}) (\d\d?) (-?)(\d{4,6}) ([\d:]+) GMT([-+]\d{4})/.exec(text)
  if (!match) return undefined
  const [, monthName, day, sign, digits, time, offset] = match
  const year = sign || digits.length > 4 ? (sign || '+') + digits.padStart(6, '0') : digits
  const month = `${MONTHS.indexOf(monthName) + 1}`
  const iso = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}T${time}${offset}`
  const date = new Date(readIsoMoment(iso, () => 0)?.epochMs ?? NaN)
  return Number.isNaN(+date) ? iso : date
}

/** An attribute is only text. This gives the value that it stands for, which the library then checks. */
export function attributeValue(property: string, raw: string | null): unknown {
  const text = raw?.trim()
  const isAmong = (names: readonly string[]) => names.includes(property)
  if (isAmong(['spoken', ...BOOLEAN_OPTIONS]) && raw !== null) return text !== 'false'
  if (isAmong(BOOLEAN_OR_TEXT_OPTIONS) && raw !== null)
    return text && text !== 'true' ? text !== 'false' && text : true
  // Templates and Vue write an empty attribute for a missing value.
  if (!text) return undefined
  if (isAmong(LIST_OPTIONS)) return text.split(/[\s,]+/)
  const isMoment = /^(datetime|now|since|to)$/.test(property)
  if (isAmong(['timeZone', 'format', ...FREE_TEXT_OPTIONS]) || (isMoment && looksLikeDate(text))) return text
  const date = isMoment && readDateString(text)
  if (date) return date
  if (/^-?\d+$/.test(text)) return +text
  try {
    return text[0] === '{' ? JSON.parse(text) : text
  } catch {
    return text
  }
}
