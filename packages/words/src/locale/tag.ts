import type { Locale } from '@timewords/core'
import { IMPLIED_SCRIPTS } from '@timewords/locales/generated/scripts'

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

/** Reads a BCP 47 or POSIX tag in any letter case. */
export function parseTag(text: unknown): Tag | undefined {
  if (typeof text !== 'string') return undefined
  const plain = text.trim().toLowerCase().split(/[.@]/)[0].replace(/_/g, '-')
  const match = TAG.exec(plain === 'c' || plain === 'posix' ? 'en' : plain)
  if (!match) return undefined
  const [, language, givenScript, givenRegion, rest] = match
  const region = givenRegion?.toUpperCase()
  // POSIX names a script after an @, as in sr_RS@latin.
  const lowerScript =
    givenScript ?? (/@latin/.test(text) ? 'latn' : /@cyrillic/.test(text) ? 'cyrl' : undefined)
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

let engineDefault: string | undefined

/** The locale that Intl falls back to, which lasts as long as the process. */
export function engineLocale(): string {
  if (typeof Intl !== 'object' || !Intl.NumberFormat) return 'en'
  engineDefault ??= new Intl.NumberFormat().resolvedOptions().locale
  return engineDefault
}

/** What `'auto'` stands for. A browser's user can change it while the page is open. */
export function environmentLocales(): readonly string[] {
  const preferred = typeof navigator === 'object' ? navigator.languages : undefined
  return preferred?.length ? preferred : [engineLocale()]
}

/** The tags that a `locale` setting names, in order of preference. */
export function tagsOf(locale: Locale): Tag[] {
  return [locale]
    .flat()
    .flatMap((name) => (name === 'auto' ? environmentLocales() : name))
    .flatMap((name) => parseTag(name) ?? [])
}
