import type { LocaleTable, PluralForms } from '@timewords/core'
import type { RelativeTable } from '@timewords/core/table'
import { subtags } from './data'

/** CLDR fills what nobody has translated from its root, item by item. These are the root's. */
export const SIGNED_PHRASE = /^[-+]\{0\}/
const ENGLISH_WORD = /^(now|yesterday|today|tomorrow)$/
const SYMBOLS = { years: 'y', months: 'm', weeks: 'w', days: 'd', hours: 'h', minutes: 'min', seconds: 's' }

/** The others are symbols in any language, so they may stand for a short or narrow unit. */
const ENGLISH_INITIALS = ['years', 'months', 'weeks']

export const textsOf = (value: PluralForms | object): string[] =>
  typeof value === 'string' ? [value] : Object.values(value).flatMap(textsOf)

function refuse(tag: string, items: string[]): void {
  if (items.length === 0) return
  const quoted = [...new Set(items)].map((item) => `"${item}"`).join(', ')
  throw new Error(`CLDR has only its root's ${quoted} for ${tag}: see docs/corrections.md.`)
}

/** A short or narrow phrase may be only a sign, since it is replaced by the long one when written. */
export function refuseRootPhrases(tag: string, { past, future, now, days }: RelativeTable): void {
  const words = subtags(tag).language === 'en' ? [] : textsOf([now, days])
  refuse(tag, [
    ...textsOf([past.long, future.long]).filter((phrase) => SIGNED_PHRASE.test(phrase)),
    ...words.filter((word) => ENGLISH_WORD.test(word)),
  ])
}

export function refuseRootUnits(tag: string, units: NonNullable<LocaleTable['units']>): void {
  const items = Object.entries(SYMBOLS).flatMap(([name, symbol]) => {
    const [long, ...narrower] = Object.values(units).map((width) =>
      textsOf(width[name as keyof typeof SYMBOLS]),
    )
    const root = `{0} ${symbol}`
    const isOwnInitial = long.some((form) => form.toLowerCase().includes(` ${symbol}`))
    const mustBeOwn = ENGLISH_INITIALS.includes(name) && !isOwnInitial ? [long, ...narrower] : [long]
    return mustBeOwn.flat().filter((form) => form === root)
  })
  refuse(tag, items)
}
