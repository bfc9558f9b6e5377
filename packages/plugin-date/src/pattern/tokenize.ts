import { rejectOption } from '@timewords/core/errors'
import { bracketedAt, type Escape, type Piece, splitPattern } from '@timewords/words/text/pattern'
import { type Dialect, dialectTokens } from './dialects'

function quotedAt(rest: string): Escape | undefined {
  const match = /^'((?:[^']|'')+)'(?!')|^''/.exec(rest)
  return match ? { source: match[0], text: (match[1] ?? "''").replace(/''/g, "'") } : undefined
}

/** A whole run of one letter, with its `o`; or a date's macro with a time's. */
function unicodeTokenAt(rest: string, dialect: Dialect): string | undefined {
  const run = /^P+p+|^([a-zA-Z])\1*/.exec(rest)?.[0] ?? ''
  return [rest.slice(0, run.length + 1), run].find((text) => dialectTokens(dialect).get(text))
}

const LONGEST_TOKEN = 9

/** Moment takes the longest token that it can, so `mmm` is `mm` and then `m`. */
function momentTokenAt(rest: string): string | undefined {
  let text = rest.slice(0, LONGEST_TOKEN)
  while (text && !dialectTokens('moment').get(text)) text = text.slice(0, -1)
  return text || undefined
}

/** Brackets close as late as they can, and a backslash escapes a whole token. */
function momentEscapeAt(rest: string): Escape | undefined {
  const bracketed = /^\[([^[]*)\]/.exec(rest)
  if (bracketed) return { source: bracketed[0], text: bracketed[1] }
  if (rest[0] !== '\\') return undefined
  const escaped = momentTokenAt(rest.slice(1)) ?? rest.slice(1, 2)
  return { source: `\\${escaped}`, text: escaped.replace('\\', '') }
}

/** Tokens that, touching another, more likely spell a word: "at", "de", "PM", or the T of ISO 8601. */
const WORD_LIKE = /^[bceipPqtTu].?$/
const WEEK = /^[wI]/

/** Rejects two mistakes that would print plausible digits: an unescaped word, and a week's year beside a month. */
function rejectCommonMistakes(source: string, pieces: Piece[], custom: readonly string[]): void {
  const tokens = pieces.map(({ text, isToken }) => (isToken && !custom.includes(text) ? text : ''))
  for (const [index, text] of tokens.entries()) {
    const [before = '', after] = [tokens[index - 1], tokens[index + 1]]
    if (WORD_LIKE.test(text) && (after || (before && !WEEK.test(before)))) {
      const expected = `[brackets] around literal text, or [] between ${text} and the token next to it`
      rejectOption('pattern', source, expected)
    }
    const isWeekYear = dialectTokens('unicode').get(text)?.field === 'weekYear'
    if (isWeekYear && tokens.some((other) => /^[ML]/.test(other)))
      rejectOption('pattern', source, `yyyy with a month, because ${text} is the week-numbering year`)
  }
}

/** Splits a pattern by a dialect's grammar. The longest token wins, and the caller's before a built-in one as long. */
export function tokenize(source: string, dialect: Dialect, custom: readonly string[] = []): Piece[] {
  function tokenAt(rest: string): string | undefined {
    const builtIn = dialect === 'moment' ? momentTokenAt(rest) : unicodeTokenAt(rest, dialect)
    const candidates = [...custom.filter((text) => rest.startsWith(text)), builtIn ?? '']
    return candidates.sort((a, b) => b.length - a.length)[0] || undefined
  }
  if (dialect === 'moment') return splitPattern(source, { tokenAt, escapeAt: momentEscapeAt })
  if (dialect === 'date-fns')
    return splitPattern(source, { tokenAt, escapeAt: quotedAt, reserved: /[a-z']/i, escapes: "'quotes'" })
  const escapeAt = (rest: string) => bracketedAt(rest) ?? quotedAt(rest)
  const pieces = splitPattern(source, { tokenAt, escapeAt, reserved: /[a-z'[]/i })
  rejectCommonMistakes(source, pieces, custom)
  return pieces
}
