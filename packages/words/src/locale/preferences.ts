import type { Locale } from '@timewords/core'
import { MAX_TEXT_LENGTH } from '@timewords/core/limits'
import { entriesOf, MAX_TAGS } from './environment'
import { toTag } from './identifiers'
import { parseTag, type Tag } from './tag'

/** The weight in a header. A semicolon also separates the keywords of an ICU identifier. */
const WEIGHT = /;\s*q\s*=/i

/** The names in an Accept-Language header, the heaviest first. A single name is such a header too. */
function byWeight(header: string): string[] {
  const weightOf = (range: string) => +(range.split(WEIGHT)[1] ?? 1)
  return header
    .split(',')
    .filter(weightOf)
    .sort((a, b) => weightOf(b) - weightOf(a))
    .map((range) => range.split(range.includes('@') ? WEIGHT : ';')[0].trim())
}

/** The tags that a `locale` setting names in any of its forms, in order of preference. */
export function tagsOf(locale: Locale): Tag[] {
  const names = entriesOf(locale)
    .map((entry) => ((entry as Intl.Locale | undefined)?.baseName ? String(entry) : entry))
    .flatMap((entry) => (typeof entry === 'string' && entry.length <= MAX_TEXT_LENGTH ? byWeight(entry) : []))
  // Any language will do for `*`, so English is no error once the named ones have been tried.
  if (names.includes('*')) names.push('en')
  return names.flatMap((name) => parseTag(toTag(name)) ?? []).slice(0, MAX_TAGS)
}
