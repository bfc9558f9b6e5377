// The types that 0.1.0 and 0.2.0 exported, by subpath.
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
export type { DurationElement, RelativeElement } from 'timewords/element'
export type { HumanizeMethods, HumanizeOptions } from 'timewords/humanize'
export type { HumanizeMiniMethods, HumanizeMiniOptions, MiniDuration } from 'timewords/humanize/mini'
export type { IntlDurationOptions, IntlMethods } from 'timewords/intl'
export type {
  CountdownStoreOptions,
  ElapsedStoreOptions,
  LabelStore,
  RelativeStoreOptions,
} from 'timewords/live'
export type { LocalesMethods } from 'timewords/locales'
export type {
  ParseMethods,
  ParseOptions,
  ParseRelativeOptions,
  ParseResult,
  TimeWithUnit,
} from 'timewords/parse'
export type {
  CountdownProps,
  DurationProps,
  ElapsedProps,
  RelativeTimeProps,
  TimewordsProviderProps,
} from 'timewords/react'
export type { CalendarOptions, RelativeMethods, RelativeOptions } from 'timewords/relative'
export type { MiniMoment, RelativeMiniMethods, RelativeMiniOptions } from 'timewords/relative/mini'
export type { CountdownOptions, ElapsedOptions, TimewordsSettings } from 'timewords/vue'
