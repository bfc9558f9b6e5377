import { type Context, type DurationFields, TimewordsError } from '@timewords/core'
import { optionsOf } from '@timewords/core/options'
import { millisecondsIn, secondsIn } from '@timewords/time/arithmetic/total'
import { type Lengths, lengthsOf } from '@timewords/time/arithmetic/unit-lengths'
import { wholeFields } from '@timewords/time/arithmetic/whole-fields'
import { writeIso } from '@timewords/time/arithmetic/write-iso'
import { readDuration } from '@timewords/time/read/duration'
import { UNIT_NAMES } from '@timewords/time/units'
import type { Duration } from '@timewords/time/values'
import { attempt } from './attempt'
import { readText } from './duration/read-text'
import { isPlainEnglish, shorthandMilliseconds } from './duration/shorthand'
import type { ParseOptions, ParseResult } from './options'

export { isTimeWithUnit, ms } from './ms'
export { parseRelative } from './relative/parse-relative'

export function parseDuration(this: Context, text: unknown, options?: ParseOptions): DurationFields {
  const value: DurationFields = {}
  readText(this, text, optionsOf(options)).forEach((count, unit) => {
    if (count) value[UNIT_NAMES[unit]] = count
  })
  return value
}

export function tryParseDuration(this: Context, text: unknown, options?: ParseOptions): ParseResult {
  const value = attempt(() => parseDuration.call(this, text, options))
  return value instanceof TimewordsError ? ({ ok: false, error: value } as ParseResult) : { ok: true, value }
}

function convert<Result>(
  context: Context,
  value: unknown,
  options: ParseOptions,
  write: (duration: Duration, lengths: Lengths) => Result,
) {
  const lengths = lengthsOf(options.unitLengths ?? context.settings.unitLengths)
  if (typeof value === 'string')
    return write({ fields: readText(context, value, options), asGiven: true }, lengths)
  return write(readDuration(value, options.timeZone ?? context.settings.timeZone), lengths)
}

export function toMilliseconds(this: Context, duration: unknown, options?: ParseOptions): number {
  const { locale, unitLengths } = this.settings
  const isPlainCall = typeof duration === 'string' && options === undefined && unitLengths === undefined
  const milliseconds = isPlainCall && isPlainEnglish(locale) ? shorthandMilliseconds(duration) : NaN
  return milliseconds >= 0 ? milliseconds : convert(this, duration, optionsOf(options), millisecondsIn)
}

export function toSeconds(this: Context, duration: unknown, options?: ParseOptions): number {
  return convert(this, duration, optionsOf(options), secondsIn)
}

const toIso = (duration: Duration, lengths: Lengths) => writeIso(wholeFields(duration, lengths))

export function toISODuration(this: Context, duration: unknown, options?: ParseOptions): string {
  return convert(this, duration, optionsOf(options), toIso)
}
