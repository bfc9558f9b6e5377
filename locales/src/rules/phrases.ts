import type { Width } from '@timewords/core'

/** Japanese sets no space between a number and its unit, though CLDR does. */
export const withoutJapaneseSpace = (tag: string, text: string): string =>
  /^ja\b/.test(tag) ? text.replace(' ', '') : text

/** Mends a unit's text. English narrow months are "mo", as in CLDR's own "2mo ago", since "m" is minutes. */
export const mendUnit = (tag: string, width: Width, isMonths: boolean, text: string): string =>
  width === 'long'
    ? withoutJapaneseSpace(tag, text)
    : isMonths && /^en\b/.test(tag)
      ? text.replace(/m\.?$/, 'mo')
      : text

/** CLDR repeats some Hebrew counts in brackets: "לפני שעתיים (2)". */
export const mendRelative = (tag: string, text: string): string =>
  /^he\b/.test(tag) ? text.replace(/ \(.*\)/, '') : text
