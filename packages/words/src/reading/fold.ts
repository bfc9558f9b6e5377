import { memoize } from '@timewords/cache'

/** Text with the differences removed that people do not mean: case, accents, width, kinds of space and of digit. */
export interface Folded {
  text: string
  /** Where each character came from. Absent if nothing moved. */
  origins: number[] | undefined
}

/** Zero in the scripts whose digits are read in any locale: Arabic, Persian, those of India, Thai, Lao, Tibetan, Burmese, Khmer and full-width. */
const ZEROS = [
  0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50, 0xed0, 0xf20, 0x1040,
  0x17e0, 0xff10,
]

/** Direction marks, zero-width characters, the soft hyphen and the byte-order mark. */
const INVISIBLE = /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/
/** Accents of the Latin, Greek and Cyrillic scripts, and Arabic's vowel marks. */
const ACCENTS = /[\u0300-\u036f\u064b-\u0655]/g

/** Each string's first character stands in for the rest, which Unicode does not decompose. */
const LOOKALIKES = [
  '-−–‐‑',
  "'’‘′ʼʻ׳`",
  '"”“″״',
  ',،、፣၊',
  '.。।۔',
  '/⁄',
  'iı',
  'lł',
  'oø',
  'dđ',
  'σς',
  'يیى',
  'كک',
]

function foldCharacter(character: string): string {
  const code = character.charCodeAt(0)
  const zero = ZEROS.find((start) => code >= start && code < start + 10)
  if (zero) return String(code - zero)
  if (INVISIBLE.test(character)) return ''
  if (/\s/.test(character)) return ' '
  const lookalike = (letter: string) => LOOKALIKES.find((group) => group.includes(letter))?.[0] ?? letter
  const plain = Array.from(
    lookalike(character).normalize('NFKD').toLowerCase().replace(ACCENTS, ''),
    lookalike,
  ).join('')
  // "1½" must not become "11/2", nor "2²" become "22".
  if (/^\d+\/\d+$/.test(plain)) return ` ${plain}`
  return code > 0x7f && /\d/.test(plain) ? character : plain
}

const foldRemembered = /* @__PURE__ */ memoize(foldCharacter, 2000)

const ALREADY_FOLDED = /^[ -@a-z]*$/

/** `digits` are the locale's own ten, which may be in any script. */
export function fold(original: string, digits: readonly string[]): Folded {
  if (ALREADY_FOLDED.test(original)) return { text: original, origins: undefined }
  let text = ''
  const origins: number[] = []
  let index = 0
  for (const character of original) {
    const digit = digits.indexOf(character)
    text += digit < 0 ? foldRemembered(character) : digit
    while (origins.length < text.length) origins.push(index)
    index += character.length
  }
  origins.push(index)
  return { text, origins }
}

export const originOf = ({ origins }: Folded, index: number): number => origins?.[index] ?? index
