import type { Part } from '@timewords/core'
import { BOOLEAN } from '@timewords/core/options'
import { initialCapitalOf } from '@timewords/locales/generated/rules/capitals'

export const CAPITALIZE_OPTIONS = {
  /** Start with a capital letter, using the locale's rules: "Yesterday". Default: `false`. */
  capitalize: BOOLEAN,
}

/** Any character but a Georgian letter. Unicode has capitals for those, but no sentence starts with one. */
const FIRST_CHARACTER = /^[^\u10d0-\u10ff]/u

/** Upper-cases the first character. `tag` is the language that the text is in. */
export function capitalize(text: string, tag: string): string {
  const own = initialCapitalOf(tag)
  return own && text.startsWith(own.small)
    ? text.replace(own.small, own.capital)
    : text.replace(FIRST_CHARACTER, (first) => first.toUpperCase())
}

export const capitalizeParts = (parts: Part[], tag: string): Part[] =>
  parts.map((part, index) => (index ? part : { ...part, value: capitalize(part.value, tag) }))
