import { remember } from '@timewords/cache'
import type { Context, LocaleTable, Width } from '@timewords/core'
import { ENGLISH_LISTS, ENGLISH_NUMBERS, englishUnit } from '@timewords/locales/built-in/english'
import { ownSeparator, separatorBefore } from '@timewords/locales/rules/lists'
import type { Unit } from '@timewords/time/units'
import { miniWords } from '@timewords/words/locale/mini-words'
import { intlListFormat, type ListKind, tableList } from '@timewords/words/sources/list-words'
import { localeThatNamesUnits, refineUnits, unitFormat } from '@timewords/words/sources/unit-phrases'
import { type Patterns, patternsIn } from '@timewords/words/text/forms'
import { laterPlace } from '@timewords/words/text/lists'
import { intlMinus } from '@timewords/words/text/numbers'
import { fill } from '@timewords/words/text/phrases'
import { listKindOf, widthOf } from '@timewords/words/text/style'
import type { Measured } from './measure'
import { type HumanizeMiniOptions, refuse } from './options'

type Words = [tag: string, phrase: Patterns, join: (items: string[], kind: ListKind) => string, minus: string]

/** A thousand, for the milliseconds. */
const REMEMBERED_COUNTS = 1000

function phrasesOf(tag: string, phrase: Patterns): Patterns {
  const refined = refineUnits(tag, phrase)
  const known = remember((width: Width) =>
    remember((unit: Unit) => remember((count: number) => refined(width, unit, count), REMEMBERED_COUNTS)),
  )
  return (width, unit, count) => known(width)(unit)(count)
}

const fromPatterns = (
  { tag, numbers, lists }: Pick<LocaleTable, 'tag' | 'numbers' | 'lists'>,
  pattern: Patterns,
): Words => [
  tag,
  phrasesOf(tag, (width, unit, count) => fill(pattern(width, unit, count), count, numbers)),
  (items, kind) => {
    const list = tableList(lists, kind)
    return (
      items.reduce(
        (text, item, index) =>
          text + separatorBefore(list[laterPlace(index, !items[index + 1])], item) + item,
      ) + (list.suffix ?? '')
    )
  },
  numbers.minus,
]

const withWords = /* @__PURE__ */ miniWords<Words>(
  (table) => table.units && fromPatterns(table, patternsIn(table, table.units)),
  (tag) => {
    const locale = localeThatNamesUnits(tag)
    if (!locale) return undefined
    const formats = remember((width: Width) => remember((unit: Unit) => unitFormat(locale, width, unit)))
    const lists = remember((kind: ListKind) => intlListFormat(locale, kind))
    return [
      locale,
      phrasesOf(locale, (width, unit, count) => formats(width)(unit).format(count)),
      (items, kind) => lists(kind).format(items),
      intlMinus(new Intl.NumberFormat(locale)),
    ]
  },
  /* @__PURE__ */ fromPatterns({ tag: 'en', numbers: ENGLISH_NUMBERS, lists: ENGLISH_LISTS }, englishUnit),
  refuse,
)

export function write(
  context: Context,
  [counts, sign, zeroUnit]: Measured,
  options: HumanizeMiniOptions,
): string {
  const width = widthOf(options)
  const kind = listKindOf(options)
  return withWords(context, options.locale ?? context.settings.locale, ([tag, phrase, join, minus]) => {
    const items = counts
      .map((count, unit) => count && phrase(width, unit, +count))
      .filter(Boolean) as string[]
    if (!items[0]) return phrase(width, zeroUnit, 0)
    const own = width === 'long' ? ownSeparator(tag, kind) : undefined
    return (sign < 0 ? minus : '') + (items[1] && own === undefined ? join(items, kind) : items.join(own))
  })
}
