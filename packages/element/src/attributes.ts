import {
  BOOLEAN_OPTIONS,
  BOOLEAN_OR_TEXT_OPTIONS,
  FREE_TEXT_OPTIONS,
  LIST_OPTIONS,
} from '@timewords/live/generated/options'
import { looksLikeDate } from '@timewords/time/read/moment-text'

export const attributeOf = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase()

/** An attribute is only text. This gives the value that it stands for, which the library then checks. */
export function attributeValue(property: string, raw: string | null): unknown {
  const text = raw?.trim()
  const isAmong = (names: readonly string[]) => names.includes(property)
  if (isAmong(BOOLEAN_OPTIONS) && raw !== null) return text !== 'false'
  if (isAmong(BOOLEAN_OR_TEXT_OPTIONS) && raw !== null)
    return text && text !== 'true' ? text !== 'false' && text : true
  // Templates and Vue write an empty attribute for a missing value.
  if (!text) return undefined
  if (isAmong(LIST_OPTIONS)) return text.split(/[\s,]+/)
  const isMoment = /^(datetime|now|since|to)$/.test(property)
  if (isAmong(['timeZone', 'format', ...FREE_TEXT_OPTIONS]) || (isMoment && looksLikeDate(text))) return text
  // React 18 sets no properties, and writes a `Date` as its `toString`, which `Date.parse` must read back exactly.
  if (isMoment && /^\w{3} \w{3} .+ GMT[-+]\d{4}/.test(text)) return new Date(text)
  if (/^-?\d+$/.test(text)) return +text
  try {
    return text[0] === '{' ? JSON.parse(text) : text
  } catch {
    return text
  }
}
