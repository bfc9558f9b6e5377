import type { CallSettings, DurationUnit, Width } from '@timewords/core'

/** The options of Intl.DurationFormat, and the settings of a call. */
export type IntlDurationOptions = CallSettings & {
  style?: Width | 'digital' | undefined
  numberingSystem?: string | undefined
  fractionalDigits?: number | undefined
  localeMatcher?: 'lookup' | 'best fit' | undefined
} & { [Unit in DurationUnit]?: Width | 'numeric' | '2-digit' | undefined } & {
  [Unit in DurationUnit as `${Unit}Display`]?: 'auto' | 'always' | undefined
}
