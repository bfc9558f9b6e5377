import type { CallSettings, DurationUnit, Settings } from '@timewords/core'
import type { ClockOptions, TemplateOptions } from '@timewords/plugin-clock'
import type { ConvertDateOptions, DateOptions, ParseDateOptions } from '@timewords/plugin-date'
import type { HumanizeOptions } from '@timewords/plugin-humanize'
import type { IntlDurationOptions } from '@timewords/plugin-intl'
import type { ParseMethods, ParseOptions, ParseRelativeOptions } from '@timewords/plugin-parse'
import type { CalendarOptions, RelativeOptions } from '@timewords/plugin-relative'
import { UNIT_NAMES } from '@timewords/time/units'

/** Lists an options type's keys, after those of `Base`. The compiler refuses a key too few or too many. */
function namesOf<Options, Base = object>(
  own: Record<Exclude<keyof Options, keyof Base>, true>,
  base: readonly (keyof Base)[] = [],
) {
  return [...base, ...Object.keys(own)] as (keyof Options & string)[]
}

export const CALL = namesOf<CallSettings>({ locale: true, timeZone: true, now: true, unitLengths: true })

export const SETTINGS: string[] = namesOf<Settings, CallSettings>({ onError: true }, CALL)

export const HUMANIZE = namesOf<HumanizeOptions, CallSettings>(
  {
    formatStyle: true,
    unitDisplay: true,
    listStyle: true,
    case: true,
    balance: true,
    largestUnit: true,
    smallestUnit: true,
    units: true,
    maxUnits: true,
    roundingMode: true,
    fractionDigits: true,
    zeros: true,
    approximate: true,
    labels: true,
  },
  CALL,
)

export const RELATIVE = namesOf<RelativeOptions, CallSettings>(
  {
    formatStyle: true,
    unitDisplay: true,
    listStyle: true,
    numeric: true,
    nowLabel: true,
    largestUnit: true,
    smallestUnit: true,
    maxUnits: true,
    roundingMode: true,
    tense: true,
    absoluteAfter: true,
    absoluteFormat: true,
  },
  CALL,
)

export const CALENDAR = namesOf<CalendarOptions, CallSettings>(
  { time: true, hourCycle: true, template: true },
  CALL,
)

export const TEMPLATE = namesOf<TemplateOptions, CallSettings>({ roundingMode: true }, CALL)

export const CLOCK = namesOf<ClockOptions, TemplateOptions>(
  { largestUnit: true, smallestUnit: true, fractionDigits: true, pad: true },
  TEMPLATE,
)

export const PARSE = namesOf<ParseOptions, CallSettings>({ defaultUnit: true, clock: true }, CALL)

export const PARSE_RELATIVE = namesOf<ParseRelativeOptions, CallSettings>({ tense: true }, CALL)

export const MS = namesOf<NonNullable<Parameters<ParseMethods['ms']>[1]>>({ long: true })

export const DATE = namesOf<DateOptions, CallSettings>({ dialect: true, tokens: true }, CALL)

export const PARSE_DATE = namesOf<ParseDateOptions, DateOptions>({ yearConverter: true }, DATE)

export const CONVERT_DATE = namesOf<ConvertDateOptions>({
  locale: true,
  dialect: true,
  yearConverter: true,
  customTokens: true,
  overrideTokens: true,
  defaultTokens: true,
  errorPolicy: true,
})

type UnitOptions = Record<DurationUnit | `${DurationUnit}Display`, unknown>

export const INTL_DURATION = namesOf<IntlDurationOptions, CallSettings & UnitOptions>(
  { style: true, numberingSystem: true, fractionalDigits: true, localeMatcher: true },
  [...CALL, ...UNIT_NAMES.flatMap((unit) => [unit, `${unit}Display`] as const)],
)

export const INTL_DATE: string[] = namesOf<Intl.DateTimeFormatOptions>({
  dateStyle: true,
  timeStyle: true,
  weekday: true,
  era: true,
  year: true,
  month: true,
  day: true,
  dayPeriod: true,
  hour: true,
  minute: true,
  second: true,
  fractionalSecondDigits: true,
  timeZone: true,
  timeZoneName: true,
  hour12: true,
  hourCycle: true,
  calendar: true,
  numberingSystem: true,
  localeMatcher: true,
  formatMatcher: true,
})

export type OptionName = (typeof HUMANIZE | typeof RELATIVE | typeof CALENDAR | typeof PARSE)[number]
