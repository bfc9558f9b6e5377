import { rejectOption } from '@timewords/core/errors'

/** A piece of a pattern: a token such as `mm`, or text to copy. */
export interface Piece {
  text: string
  isToken: boolean
}

interface Syntax {
  /** The token at the start of `rest`, if there is one. */
  tokenAt(rest: string): string | undefined
  /** Whether `'text'` escapes, as well as `[text]`. In a duration, an apostrophe means minutes. */
  hasQuotes: boolean
}

const BRACKETED = /^\[([^\]]*)\]/
const QUOTED = /^'((?:[^']|'')+)'(?!')|^''/

/** Splits a pattern. Any ASCII letter that is neither a token nor escaped is refused, so that a word cannot turn into digits. */
export function splitPattern(pattern: string, { tokenAt, hasQuotes }: Syntax): Piece[] {
  const pieces: Piece[] = []
  for (let rest = pattern; rest; ) {
    const bracketed = BRACKETED.exec(rest)
    const quoted = hasQuotes ? QUOTED.exec(rest) : null
    const token = bracketed || quoted ? undefined : tokenAt(rest)
    const source = (bracketed ?? quoted)?.[0] ?? token ?? rest[0]
    if (source.length === 1 && !token && (/[a-z[]/i.test(source) || (hasQuotes && source === "'"))) {
      const fault = /[a-z]/i.test(source) ? 'starts no token' : 'is never closed'
      rejectOption(
        'pattern',
        pattern,
        `[brackets] around literal text, since ${source} at ${pattern.length - rest.length} ${fault}`,
      )
    }
    const text = bracketed?.[1] ?? (quoted ? (quoted[1] ?? "''").replace(/''/g, "'") : source)
    const previous = pieces[pieces.length - 1]
    if (!token && previous && !previous.isToken) previous.text += text
    else pieces.push({ text, isToken: token !== undefined })
    rest = rest.slice(source.length)
  }
  return pieces
}
