/** What can stand in braces in a pattern. */
export type Slot =
  // Numbers. An hour or a day can be a word too: "noon", "first".
  | 'hour'
  | 'hourAndMinute'
  | 'minute'
  | 'second'
  | 'shift'
  | 'day'
  | 'monthNumber'
  | 'year'
  // Names.
  | 'month'
  | 'weekday'
  | 'meridiem'
  // The small words around them.
  | 'oclock'
  | 'minuteMark'
  | 'secondMark'
  | 'dayPrefix'
  | 'daySuffix'
  | 'monthMark'
  | 'yearMark'
  | 'of'

/** A word that can stand inside a pattern. */
export interface Term {
  slots: readonly Slot[]
  value: number
}

/** A term or a number in the text. */
export interface Token extends Term {
  start: number
  end: number
  /** How a number was written, if it was in digits. */
  digits: string | undefined
}

/** "noon" or "midnight". */
export const NAMED_HOUR: readonly Slot[] = ['hour']
export const ORDINAL_DAY: readonly Slot[] = ['day']
export const ORDINAL_DAY_OR_HOUR: readonly Slot[] = ['day', 'hour']

/** A pattern such as "{day}{of?}{month}". The text outside the braces must be a lookup key. */
export interface Pattern {
  text: string
  /** What the pattern's own words are worth: a month, or the minutes of "half past". */
  value?: number
  /** -1 if its number of minutes is subtracted. */
  direction?: number
}

/** Patterns as a tree, in which those that start alike share their first steps. */
export interface PatternTree {
  slots: Map<string, PatternTree>
  /** The words that can come next, by their first character. */
  words: Map<string, Map<string, PatternTree>>
  /** The patterns that end here. */
  patterns: Pattern[]
}

const emptyTree = (): PatternTree => ({ slots: new Map(), words: new Map(), patterns: [] })

function getOrAdd<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  if (!map.has(key)) map.set(key, create())
  return map.get(key) as Value
}

/** `steps` has words and slots in turn. */
function addSteps(tree: PatternTree, steps: string[], index: number, pattern: Pattern): void {
  if (index === steps.length) {
    tree.patterns.push(pattern)
    return
  }
  const isSlot = index % 2 === 1
  const step = isSlot ? steps[index].replace('?', '') : steps[index]
  // An empty word or an optional slot can be skipped.
  if (!step || step !== steps[index]) addSteps(tree, steps, index + 1, pattern)
  if (!step) return
  const branches = isSlot ? tree.slots : getOrAdd(tree.words, step[0], () => new Map())
  addSteps(getOrAdd(branches, step, emptyTree), steps, index + 1, pattern)
}

export function compilePatterns(patterns: Pattern[]): PatternTree {
  const root = emptyTree()
  for (const pattern of patterns) addSteps(root, pattern.text.split(/ ?\{(.*?)\} ?/), 0, pattern)
  return root
}

/** One way in which a pattern fits the text. */
export interface Match {
  pattern: Pattern
  tokens: { [Name in Slot]?: Token }
  end: number
}

export interface TokenSource {
  text: string
  /** The positions at which a word or a number can end. */
  boundaries: number[]
  tokensAt(position: number): Token[]
}

/** Every way in which one of the patterns fits the text from `start` on. */
export function matchPatterns(source: TokenSource, root: PatternTree, start: number): Match[] {
  const { text, boundaries } = source
  const matches: Match[] = []
  const path: { slot: Slot; token: Token }[] = []

  function match(tree: PatternTree, end: number): void {
    for (const pattern of tree.patterns) {
      const tokens: Match['tokens'] = {}
      for (const { slot, token } of path) tokens[slot] = token
      matches.push({ pattern, tokens, end })
    }
    if (end === text.length) return
    tree.words.get(text[end])?.forEach((branch, word) => {
      const next = end + word.length
      if (text.startsWith(word, end) && boundaries.includes(next)) match(branch, next)
    })
    if (tree.slots.size === 0) return
    for (const token of source.tokensAt(end))
      for (const slot of token.slots) {
        const branch = tree.slots.get(slot)
        if (!branch) continue
        path.push({ slot, token })
        match(branch, token.end)
        path.pop()
      }
  }

  match(root, start)
  return matches
}
