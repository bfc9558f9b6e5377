import { cachedText, createCountCache } from '@timewords/cache'
import type { LocaleTable, Part } from '@timewords/core'
import type { NumberSymbols } from '@timewords/core/table'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { keyword, type Tag } from '../locale/tag'

const ASCII_DIGITS = '0123456789'

/** Rewrites the ASCII digits of a text in the locale's. */
export const localDigits = (text: string, { digits }: NumberSymbols): string =>
  digits[0] === '0' ? text : text.replace(/\d/g, (digit) => [...digits][+digit])

export function formatNumber(count: Count, symbols: NumberSymbols): string {
  const { decimal, group, groupFrom = 4, groupSize = 3 } = symbols
  let text = `${count}`
  const point = text.indexOf('.')
  const wholeDigits = point < 0 ? text.length : point
  if (point >= 0 && decimal !== '.') text = text.slice(0, point) + decimal + text.slice(point + 1)
  if (wholeDigits >= groupFrom) {
    for (let at = wholeDigits - 3; at > 0; at -= groupSize) text = text.slice(0, at) + group + text.slice(at)
  }
  return localDigits(text, symbols)
}

export const numberParts = (count: Count, symbols: NumberSymbols, unit: Part['unit']): Part[] =>
  formatNumber(count, { ...symbols, group: ',', decimal: '.' })
    .split(/([,.])/)
    .map((value, index, pieces) => {
      const type =
        value === ','
          ? 'group'
          : value === '.'
            ? 'decimal'
            : pieces[index - 1] === '.'
              ? 'fraction'
              : 'integer'
      return { type, value: index % 2 ? symbols[type as 'group' | 'decimal'] : value, unit } as Part
    })

/** With the direction marks that keep it in front. */
export const intlMinus = ({ format }: Intl.NumberFormat): string => format(-1).replace(format(1), '')

/** Learns a locale's digits, separators and grouping by formatting samples. */
export function intlNumbers(locale: string): NumberSymbols {
  const format = new Intl.NumberFormat(locale)
  const values = (type: string, sample = 9876543210.5) =>
    format.formatToParts(sample).flatMap((part) => (part.type === type ? part.value : []))
  const runs = values('integer')
  return {
    digits: [...runs.join('')].reverse().join(''),
    decimal: values('decimal')[0],
    group: values('group')[0] ?? '',
    minus: intlMinus(format),
    groupSize: [...(runs[1] ?? '000')].length,
    groupFrom: [1e3, 1e4, 1e5].filter((sample) => !values('group', sample)[0]).length + 4,
  }
}

/** The code point of zero in the numbering systems whose digits follow it in Unicode. */
const ZEROS: Record<string, number | undefined> = {
  latn: 0x30,
  arab: 0x660,
  arabext: 0x6f0,
  deva: 0x966,
  beng: 0x9e6,
  thai: 0xe50,
  mymr: 0x1040,
  fullwide: 0xff10,
}

/** A table's symbols, in the numbering system that the tag asks for. */
export function tableNumbers({ numbers, numberingSystems }: LocaleTable, tag: Tag): NumberSymbols {
  const system = keyword(tag, 'nu')
  if (!system) return numbers
  const own = numberingSystems?.[system]
  if (own) return own
  const zero = ZEROS[system]
  if (zero) {
    const digits = ASCII_DIGITS.replace(/\d/g, (digit) => String.fromCharCode(zero + +digit))
    return { ...numbers, digits, ...(system.startsWith('arab') && { decimal: '٫', group: '٬' }) }
  }
  try {
    // Intl ignores a name that it does not know, such as "native", and so do we.
    const { digits } = intlNumbers(`en-u-nu-${system}`)
    return digits === ASCII_DIGITS ? numbers : { ...numbers, digits }
  } catch {
    return numbers
  }
}

/** Writes whole numbers with at least `width` digits, and no grouping. */
export function paddedWriter(width: number, symbols: NumberSymbols): (count: Count) => string {
  const texts = createCountCache((count: Count) => localDigits(String(count).padStart(width, '0'), symbols))
  return (count) => cachedText(texts, count)
}
