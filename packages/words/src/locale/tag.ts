import { IMPLIED_SCRIPTS } from '@timewords/locales/generated/scripts'
import { plainTag } from './chain'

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
  return new RegExp(`-u(?:-\\w\\w+)*-${key}-(\\w+(?:-\\w{3,})*)`).exec(tag.full)?.[1]
}
