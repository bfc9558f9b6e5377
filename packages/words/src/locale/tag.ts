import type { Locale } from '@timewords/core'
import { MAX_TEXT_LENGTH } from '@timewords/core/options'
import { IMPLIED_SCRIPTS } from '@timewords/locales/generated/scripts'
import { plainTag } from './chain'
import { entriesOf } from './environment'

/** A locale tag, taken apart. */
export interface Tag {
  /** The whole tag, as Intl takes it. */
  full: string
  /** Language, script and region. */
  base: string
  /** Language and script. */
  parent: string
  language: string
  script: string | undefined
  region: string | undefined
}

const TAG = /^([a-z]{2,3})(?!-[a-z]{3}\b)(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-[a-z\d]{1,8}){0,24})$/

/** Reads a BCP 47 tag, and spells it in the usual way, with the script that its region implies. */
export function parseTag(text: string): Tag | undefined {
  const match = TAG.exec(plainTag(text))
  if (!match) return undefined
  const [, language, lowerScript, lowerRegion, rest] = match
  const region = lowerRegion?.toUpperCase()
  const script = lowerScript
    ? lowerScript[0].toUpperCase() + lowerScript.slice(1)
    : new RegExp(`\\b${language}-(\\w+)-${region}`).exec(IMPLIED_SCRIPTS)?.[1]
  const parent = script ? `${language}-${script}` : language
  const base = region ? `${parent}-${region}` : parent
  return { full: base + rest, base, parent, language, script, region }
}

/** The value of a Unicode extension: `keyword(tag, 'nu')` is "thai" in `th-u-nu-thai`. */
export function keyword(tag: Tag, key: string): string | undefined {
  return new RegExp(`-u(?:-\\w\\w+)*-${key}-(\\w+)`).exec(tag.full)?.[1]
}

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

/** More than any person prefers. Each that is tried can cost a probe of Intl. */
const MAX_TAGS = 16

export const limitedEntriesOf = (locale: Locale): unknown[] =>
  entriesOf(Array.isArray(locale) ? locale.slice(0, MAX_TAGS) : locale)

/** The tags that a `locale` setting names in any of its forms, in order of preference. */
export function tagsOf(locale: Locale): Tag[] {
  return limitedEntriesOf(locale)
    .map((entry) => ((entry as Intl.Locale | undefined)?.baseName ? String(entry) : entry))
    .flatMap((entry) => (typeof entry === 'string' && entry.length <= MAX_TEXT_LENGTH ? byWeight(entry) : []))
    .flatMap((name) => parseTag(fromPosix(name)) ?? [])
    .slice(0, MAX_TAGS)
}
