import { sharesWords } from '@timewords/locales/generated/rules/shared-words'
import { engineLocale } from '../locale/environment'

interface IntlFormat {
  new (tag: string): { resolvedOptions(): { locale: string } }
  supportedLocalesOf(tag: string): string[]
}

const scriptOf = (tag: string) => Intl.Locale && new Intl.Locale(tag).maximize().script

/** The tag as Intl spells it, if `Format` claims the language in its script. Chromium has `hi` but not `hi-Latn`. */
export const supportedBy = (Format: IntlFormat, tag: string): string | undefined =>
  Format.supportedLocalesOf(tag).find(
    (claimed) => scriptOf(claimed) === scriptOf(new Format(claimed).resolvedOptions().locale),
  )

/** The option that lets samples of two locales be compared by their words alone. */
export const SAME_DIGITS: object = { numberingSystem: 'latn' }

/**
 * Whether a locale's output is its own. Chromium claims az, bs, kk, pa and uz, and then prints
 * English or the browser's language; `sample(locale, 0…6)` gives words that show it.
 */
export const hasOwnWords = (locale: string, sample: (locale: string, index: number) => string): boolean =>
  sharesWords(locale) ||
  ['en', engineLocale()].every(
    (other) =>
      other.split('-')[0] === locale.split('-')[0] ||
      [0, 1, 2, 3, 4, 5, 6].some((index) => sample(locale, index) !== sample(other, index)),
  )
