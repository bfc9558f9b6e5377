/** What a word can be inside a date or a time. */
export type Role =
  | 'month'
  | 'weekday'
  | 'ordinal'
  | 'namedHour'
  | 'meridiem'
  | 'oclock'
  | 'minuteMark'
  | 'secondMark'
  | 'dayPrefix'
  | 'daySuffix'
  | 'monthMark'
  | 'yearMark'
  | 'of'

/** What can stand in braces in a pattern: a word of some role, or a number. */
export type Slot = Role | 'hour' | 'minute' | 'second' | 'shift' | 'day' | 'monthNumber' | 'year'

/** A number or a word in the text. */
export interface Token {
  start: number
  end: number
  value: number
  /** How a number was written, if it was in digits. */
  digits?: string
  /** Set for a word. */
  role?: Role
}

type Step = string | { slot: Slot; isOptional: boolean }

export interface Pattern {
  steps: Step[]
  /** What the pattern's own words are worth: a month, or the minutes of "half past". */
  value: number
  /** -1 if its number of minutes is subtracted. */
  direction: number
}

/** Compiles a pattern such as "{day}{of?}{month}". The text outside the braces must be a lookup key. */
export function compilePattern(text: string, value = 0, direction = 1): Pattern {
  const steps = text
    .split(/ ?\{(.*?)\} ?/)
    .map((piece, index) =>
      index % 2 ? { slot: piece.replace('?', '') as Slot, isOptional: piece.endsWith('?') } : piece,
    )
  return { steps: steps.filter(Boolean), value, direction }
}

/** One way in which a pattern fits the text. */
export interface Match {
  pattern: Pattern
  tokens: { [Name in Slot]?: Token }
  end: number
}

interface TokenSource {
  tokensAt(position: number, slot: Slot): Token[]
  /** Where a word that starts at a position ends, or 0 if it is not there. */
  endOfWord(position: number, word: string): number
}

/** Every way in which one of the patterns fits the text from `start` on. */
export function matchPatterns(source: TokenSource, patterns: Pattern[], start: number): Match[] {
  const matches: Match[] = []

  function match(pattern: Pattern, index: number, end: number, tokens: Match['tokens']): void {
    const step = pattern.steps[index]
    if (!step) matches.push({ pattern, tokens, end })
    else if (typeof step === 'string') {
      const next = source.endOfWord(end, step)
      if (next) match(pattern, index + 1, next, tokens)
    } else {
      for (const token of source.tokensAt(end, step.slot))
        match(pattern, index + 1, token.end, { ...tokens, [step.slot]: token })
      if (step.isOptional) match(pattern, index + 1, end, tokens)
    }
  }

  for (const pattern of patterns) match(pattern, 0, start, {})
  return matches
}
