import type { Locale } from '@timewords/core'
import { MAX_TEXT_LENGTH } from '@timewords/core/limits'
import { entriesOf, MAX_TAGS } from './environment'
import { parseTag, type Tag } from './tag'

/** Rewrites a POSIX name, such as `sr_RS.UTF-8@latin`, as a tag. */
const fromPosix = (name: string): string =>
  name
    .replace(
      /^([a-z]+)(.*)@(latin|cyrillic)/i,
      (_, language, rest, script) => `${language}-${script === 'latin' ? 'Latn' : 'Cyrl'}${rest}`,
    )
    .split(/[.@]/)[0]
    .replace(/^(c|posix)$/i, 'en')

/** The names in an Accept-Language header, the heaviest first. A single name is such a header too. */
function byWeight(header: string): string[] {
  const weightOf = (range: string) => +(range.split('=')[1] ?? 1)
  return header
    .split(',')
    .filter(weightOf)
    .sort((a, b) => weightOf(b) - weightOf(a))
    .map((range) => range.split(';')[0].trim())
}

/** The tags that a `locale` setting names in any of its forms, in order of preference. */
export function tagsOf(locale: Locale): Tag[] {
  return entriesOf(locale)
    .map((entry) => ((entry as Intl.Locale | undefined)?.baseName ? String(entry) : entry))
    .flatMap((entry) => (typeof entry === 'string' && entry.length <= MAX_TEXT_LENGTH ? byWeight(entry) : []))
    .flatMap((name) => parseTag(fromPosix(name)) ?? [])
    .slice(0, MAX_TAGS)
}
