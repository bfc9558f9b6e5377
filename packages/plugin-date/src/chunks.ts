import { remember, smallTexts } from '@timewords/cache'
import type { PatternWords } from '@timewords/words/sources/pattern-words'
import { type Derive, FIELDS } from './fields'
import type { Step } from './steps'
import type { Token } from './tokens'
import { writerOf } from './write-token'

/** A step and the literal text after it, remembered together for each value, which halves the joining. */
export interface Chunk {
  valueIn: Derive
  texts: ReturnType<typeof smallTexts<number>>
  /** Set where the text depends on more than the value: a zone's name, or one of the caller's tokens. */
  special: Step | undefined
  after: string
}

function partsOf(token: Token | undefined, words: PatternWords): [Derive, (value: number) => string] {
  if (!token) return [() => 0, () => '']
  const write = writerOf(token, words)
  if (token.kind !== 'number' || token.field !== 'fraction') return [FIELDS[token.field], write]
  // Counted in its last digit, a fraction is small enough to remember.
  const nanoseconds = 10 ** (9 - token.width)
  return [
    (known) => Math.floor((FIELDS.fraction(known) ?? 0) / nanoseconds),
    (count) => write(count * nanoseconds),
  ]
}

export function chunksOf(steps: Step[], words: PatternWords): Chunk[] {
  const chunks: Chunk[] = []
  for (const step of steps) {
    const { text, token, isCustom } = step
    const isLiteral = !token && !isCustom
    if (isLiteral && chunks.length > 0) {
      chunks[chunks.length - 1].after += text
      continue
    }
    const [valueIn, write] = partsOf(token, words)
    const make = (value: number): string => write(value) + chunk.after
    const chunk: Chunk = {
      valueIn,
      // Years and offsets are few too, but not small.
      texts: smallTexts(/year|offset/i.test(token?.field ?? '') ? remember(make) : make),
      special: isCustom || (token?.kind === 'offset' && token.zoneName) ? step : undefined,
      after: isLiteral ? text : '',
    }
    chunks.push(chunk)
  }
  return chunks
}
