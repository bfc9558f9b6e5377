import type { OptionName } from './signatures'

/** An option of ours, with a value or a remark where the name alone would not do. */
type Counterpart = OptionName | `${OptionName}${':' | ','} ${string}`

/** Other libraries' options, and likely guesses, with our counterparts. The first that a method has is offered. */
const COUNTERPARTS: Record<string, Counterpart[] | undefined> = {
  // Several libraries
  language: ['locale'],
  lang: ['locale'],
  lng: ['locale'],
  culture: ['locale'],
  tz: ['timeZone'],
  zone: ['timeZone'],
  utc: ["timeZone: 'UTC'"],
  utcOffset: ["timeZone, as in '+05:30'"],
  style: ['formatStyle'],
  width: ['formatStyle'],
  short: ["formatStyle: 'short'"],
  narrow: ["formatStyle: 'narrow'"],
  precision: ['smallestUnit'],
  decimals: ['fractionDigits'],
  rounding: ['roundingMode'],
  unit: ['defaultUnit', 'largestUnit, with smallestUnit'],
  minUnit: ['smallestUnit'],
  from: ['now'],
  // humanize-duration
  fallbacks: ['locale, with a list of tags'],
  languages: ['labels', 'locale'],
  largest: ['maxUnits'],
  round: ['smallestUnit, with roundingMode', 'roundingMode'],
  maxDecimalPoints: ['fractionDigits'],
  delimiter: ['listStyle'],
  conjunction: ['listStyle'],
  serialComma: ['listStyle'],
  spacer: ['labels', 'unitDisplay'],
  unitMeasures: ['unitLengths'],
  digitReplacements: ["locale, as in 'ar-u-nu-arab'"],
  // pretty-ms
  verbose: ["formatStyle: 'long'"],
  compact: ["maxUnits: 1, with formatStyle: 'narrow'"],
  unitCount: ['maxUnits'],
  secondsDecimalDigits: ["fractionDigits, with smallestUnit: 'seconds'"],
  millisecondsDecimalDigits: ['fractionDigits'],
  formatSubMilliseconds: ["smallestUnit: 'nanoseconds'"],
  hideSeconds: ["smallestUnit: 'minutes'"],
  hideYear: ["largestUnit: 'days'"],
  hideYearAndDays: ["largestUnit: 'hours'"],
  // date-fns
  roundingMethod: ['roundingMode'],
  includeSeconds: ["smallestUnit: 'seconds'"],
  zero: ["zeros: 'keep'"],
  format: ['absoluteFormat', 'units', 'template'],
  baseDate: ['now'],
  referenceDate: ['now'],
  weekStartsOn: ["locale, as in 'en-u-fw-mon'"],
  // Luxon and Intl
  base: ['now'],
  showZeros: ["zeros: 'keep'"],
  floor: ["roundingMode: 'trunc'"],
  conversionAccuracy: ["unitLengths: 'average'"],
  numberingSystem: ["locale, as in 'ar-u-nu-arab'"],
  outputCalendar: ["locale, as in 'th-u-ca-buddhist'"],
  maximumFractionDigits: ['fractionDigits'],
  fractionalDigits: ['fractionDigits'],
  hour12: ["hourCycle: 'h12' or 'h23'", "locale, as in 'en-u-hc-h23'"],
  // Temporal, timeago.js, relative-time-element and chrono-node
  relativeTo: ['now'],
  relativeDate: ['now'],
  threshold: ['absoluteAfter'],
  forwardDate: ["tense: 'future'"],
}

/** What takes another call, and no option. */
const OTHER_WAYS: Record<string, string | undefined> = {
  colonNotation: 'call clock, from timewords/clock',
  addSuffix: 'relative always adds "ago" or "in", and humanize never does',
  withoutSuffix: 'call humanize({ start, end })',
  plugins: 'call extend with each plugin',
}

const own = <Value>(record: Record<string, Value>, key: string) =>
  Object.keys(record).includes(key) ? record[key] : undefined

/** What to write for another library's option, where the options are `names`. */
export function peerHint(key: string, names: readonly string[]): string | undefined {
  const counterpart = own(COUNTERPARTS, key)?.find((text) => names.includes(text.split(/[:,]/)[0]))
  return counterpart ? `use ${counterpart}` : own(OTHER_WAYS, key)
}
