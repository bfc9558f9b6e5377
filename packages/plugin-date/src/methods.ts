import type { CallSettings, Context } from '@timewords/core'
import { optionsOf } from '@timewords/core/options'
import { convertDate as convert } from './convert'
import { formatDate as format } from './format/format-date'
import { formatDateRange as formatRange } from './format/format-range'
import type { ConvertDateOptions, DateOptions, ParseDateOptions } from './options'
import { parseDate as parse } from './parse/parse-date'

export { isNativeTimeZoneId, isValidTime, isValidTimeZoneId, isValidUTCOffset } from './guards'

type Format = Intl.DateTimeFormatOptions

export function formatDate(
  this: Context,
  moment: unknown,
  pattern: string | Format,
  options?: DateOptions,
): string {
  return format(this, moment, pattern, optionsOf(options))
}

export function formatDateRange(
  this: Context,
  start: unknown,
  end: unknown,
  style?: Format,
  options?: CallSettings,
): string {
  return formatRange(this, start, end, style, optionsOf(options))
}

export function parseDate(
  this: Context,
  text: string,
  pattern: string | readonly string[],
  options?: ParseDateOptions,
): Date {
  return parse(this, text, pattern, optionsOf(options))
}

export function convertDate(
  this: Context,
  text: string,
  from: string,
  to: string,
  options?: ConvertDateOptions,
): string {
  return convert(this, text, from, to, optionsOf(options))
}
