import { createCountCache, memoize } from '@timewords/cache'
import type { PatternWords } from '@timewords/words/sources/dates/pattern-words'
import { FIELD_GETTERS, type FieldGetter } from './fields'
import { tokenFormatter } from './format-token'
import type { Step } from './steps'

/** A step and the literal text after it. Their text is cached together for each value, which halves the concatenations. */
export interface Chunk {
  getValue: FieldGetter
  texts: ReturnType<typeof createCountCache<number>>
  /** Set where the text depends on more than the value: a zone's name, Intl's text, or one of the caller's tokens. */
  dynamicStep: Step | undefined
  after: string
}

type Accessors = { getValue: FieldGetter; format: (value: number) => string }

function accessorsFor({ token, textByHour }: Step, words: PatternWords): Accessors {
  if (textByHour) return { getValue: FIELD_GETTERS.hour, format: (hour) => textByHour[hour] }
  if (!token) return { getValue: () => 0, format: () => '' }
  const format = tokenFormatter(token, words)
  if (token.kind !== 'number' || token.field !== 'fraction')
    return { getValue: FIELD_GETTERS[token.field], format }
  // Counted in units of its last digit, a fraction is small enough to cache.
  const nanoseconds = 10 ** (9 - token.width)
  return {
    getValue: (date) => Math.floor((FIELD_GETTERS.fraction(date) ?? 0) / nanoseconds),
    format: (count) => format(count * nanoseconds),
  }
}

export function toChunks(steps: Step[], words: PatternWords): Chunk[] {
  const chunks: Chunk[] = []
  for (const step of steps) {
    const { text, token } = step
    const isDynamic = step.isCustom || step.fromIntl
    const isLiteral = !token && !isDynamic && !step.textByHour
    if (isLiteral && chunks.length > 0) {
      chunks[chunks.length - 1].after += text
      continue
    }
    const { getValue, format } = accessorsFor(step, words)
    const formatChunk = (value: number): string => format(value) + chunk.after
    const chunk: Chunk = {
      getValue,
      // Years and offsets also have few values, but those are out of the range that `createCountCache` caches.
      texts: createCountCache(/year|offset/i.test(token?.field ?? '') ? memoize(formatChunk) : formatChunk),
      dynamicStep: isDynamic || (token?.kind === 'offset' && token.zoneName) ? step : undefined,
      after: isLiteral ? text : '',
    }
    chunks.push(chunk)
  }
  return chunks
}
