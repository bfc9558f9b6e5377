import { rejectOption } from '@timewords/core/errors'

/** A piece of a pattern: a token such as `mm`, or text to copy. */
export interface Piece {
  text: string
  isToken: boolean
}

/** Literal text as a pattern spells it, and as it comes out. */
export interface Escape {
  source: string
  text: string
}

export interface Syntax {
  /** The escaped text at the start of `rest`, if there is any. */
  escapeAt(rest: string, before: readonly Piece[]): Escape | undefined
  tokenAt(rest: string): string | undefined
  /** The characters that must be part of a token or an escape, so that a word cannot turn into digits. */
  reserved?: RegExp
  /** What a message calls the escapes. */
  escapes?: string
}

export function bracketedAt(rest: string): Escape | undefined {
  const match = /^\[([^\]]*)\]/.exec(rest)
  return match ? { source: match[0], text: match[1] } : undefined
}

export function splitPattern(pattern: string, syntax: Syntax): Piece[] {
  const { escapeAt, tokenAt, reserved, escapes = '[brackets]' } = syntax
  const pieces: Piece[] = []
  for (let rest = pattern; rest; ) {
    const escaped = escapeAt(rest, pieces)
    const token = escaped ? undefined : tokenAt(rest)
    const source = escaped?.source ?? token ?? rest[0]
    const text = escaped?.text ?? source
    if (!escaped && !token && reserved?.test(source)) {
      const problem = /[a-z]/i.test(source) ? 'is not a token' : 'is never closed'
      rejectOption(
        'pattern',
        pattern,
        `${escapes} around literal text, because ${source} at index ${pattern.length - rest.length} ${problem}`,
      )
    }
    const previous = pieces[pieces.length - 1]
    if (!token && previous && !previous.isToken) previous.text += text
    else pieces.push({ text, isToken: token !== undefined })
    rest = rest.slice(source.length)
  }
  return pieces
}
