// The types that 0.1.0 exported, by subpath.
export type {
  CallSettings,
  Context,
  Core,
  DefaultMethods,
  DurationFields,
  DurationInput,
  DurationUnit,
  ErrorCode,
  Locale,
  LocaleTable,
  MomentInput,
  Part,
  Plugin,
  PluralCategory,
  PluralForms,
  RoundingMode,
  Settings,
  TimewordsError,
  UnitLengths,
  UnitName,
  Width,
} from 'timewords'
export type { ClockMethods, ClockOptions, TemplateOptions } from 'timewords/clock'
export type {
  ConvertDateOptions,
  DateMethods,
  DateOptions,
  DateParts,
  ParseDateOptions,
  TimeOfDay,
  TimeZoneId,
  UTCOffset,
} from 'timewords/date'
export type { HumanizeMethods, HumanizeOptions } from 'timewords/humanize'
export type { IntlDurationOptions, IntlMethods } from 'timewords/intl'
export type { LocalesMethods } from 'timewords/locales'
export type { ParseMethods, ParseOptions, ParseResult, TimeWithUnit } from 'timewords/parse'
export type {
  CountdownProps,
  DurationProps,
  RelativeTimeProps,
  TimewordsProviderProps,
} from 'timewords/react'
export type { CalendarOptions, RelativeMethods, RelativeOptions } from 'timewords/relative'
