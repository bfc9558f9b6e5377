import type { Context } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { wholeFields } from '@timewords/time/arithmetic/whole-fields'
import { measureValue } from '@timewords/time/read/bad-value'
import { UNIT_NAMES } from '@timewords/time/units'
import { formatters } from '@timewords/words/locale/formatters'
import { intlOnly } from '@timewords/words/locale/resolve'
import { localeWithIntlUnits } from '@timewords/words/sources/unit-words'
import { engineLacks } from './failures'
import type { IntlDurationOptions } from './options'
import type { DurationFormatClass } from './polyfills'

const source = /* @__PURE__ */ intlOnly(
  (tag) => (Intl.ListFormat.supportedLocalesOf(tag.full).length > 0 ? localeWithIntlUnits(tag) : undefined),
  'pass it to loadIntl (a region also needs Intl.Locale), or use humanize with a locale table',
)

function compile(
  locale: string,
  { DurationFormat, options }: { DurationFormat: DurationFormatClass; options: object },
) {
  try {
    return new DurationFormat(locale, options)
  } catch (error) {
    // FormatJS turns to Intl.Locale for a tag that it does not list as it is.
    if (!Intl.Locale && String(error).includes('Intl.Locale')) {
      throw engineLacks(`Intl.Locale for ${locale}`, '@formatjs/intl-locale', error)
    }
    return rejectOption('options', options, `valid options of Intl.DurationFormat (${error})`)
  }
}

const formats = /* @__PURE__ */ formatters(source, compile)

export function formatDuration(
  DurationFormat: DurationFormatClass,
  context: Context,
  value: unknown,
  { locale, timeZone, unitLengths, now: _now, ...options }: IntlDurationOptions,
): string {
  const format = formats.get(context, locale, String(Object.entries(options)), { DurationFormat, options })
  const { negative, counts } = measureValue(context, value, { timeZone, unitLengths }, wholeFields)
  const sign = negative ? -1 : 1
  return format.format(
    Object.fromEntries(UNIT_NAMES.map((name, unit) => [name, sign * Number(counts[unit] ?? 0) || 0])),
  )
}
