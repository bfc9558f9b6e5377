import type { CallSettings, DurationUnit, Width } from '@timewords/core'

/**
 * The options of Intl.DurationFormat, and the settings of a call. Each unit has two options: for example, `hours`
 * sets the style of the hours, and `hoursDisplay` sets whether zero hours are shown. Their defaults follow
 * `style`.
 */
export type IntlDurationOptions = CallSettings & {
  /** The style of the whole duration. Default: `'short'`. */
  style?: Width | 'digital' | undefined
  /** The digits to use, such as `'arab'`. Default: the locale's digits. */
  numberingSystem?: string | undefined
  /** The exact number of decimals, from 0 to 9. Default: as many as the value needs. */
  fractionalDigits?: number | undefined
  /** How Intl chooses a locale. Default: `'best fit'`. */
  localeMatcher?: 'lookup' | 'best fit' | undefined
} & { [Unit in DurationUnit]?: Width | 'numeric' | '2-digit' | undefined } & {
  [Unit in DurationUnit as `${Unit}Display`]?: 'auto' | 'always' | undefined
}
