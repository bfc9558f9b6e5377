import { TimewordsError } from '@timewords/core'
import type { Input } from '@timewords/words/reading/input'
import { attempt } from '../attempt'
import { type Delta, scaleDelta } from './delta'
import { readDistance } from './read-distance'
import type { Reader } from './reader'
import { isBoundary, lookupKey, type Span, sliceInput } from './separators'

/** "a week from tomorrow": a distance, and the text of the day or time that it counts from. */
export interface Shift {
  delta: Delta
  anchor: Input
}

function matchShift(reader: Reader, input: Input, pattern: string, sign: number): Shift | undefined {
  const { text } = input.folded
  const key = lookupKey(pattern, reader.dictionary.digits)
  const [prefix, middle, suffix] = key.split(/\{[01]\}/)
  if (!text.startsWith(prefix) || !text.endsWith(suffix)) return undefined
  const isDurationFirst = key.indexOf('{0}') < key.indexOf('{1}')
  // The duration is on the outer side of the word, because the day can contain it too: "a week after the day after tomorrow".
  const cut = isDurationFirst ? text.indexOf(middle, prefix.length + 1) : text.lastIndexOf(middle)
  const first = { input, start: prefix.length, end: cut }
  const second = { input, start: cut + middle.length, end: text.length - suffix.length }
  const isWhole = ({ start, end }: Span) => start < end && isBoundary(input, start) && isBoundary(input, end)
  if (!isWhole(first) || !isWhole(second)) return undefined
  const [duration, anchor] = isDurationFirst ? [first, second] : [second, first]
  const distance = attempt(() => readDistance(reader, duration, false))
  if (!distance || distance instanceof TimewordsError || distance.hasTense) return undefined
  return { delta: scaleDelta(distance.delta, sign), anchor: sliceInput(input, anchor.start, anchor.end) }
}

export function findShift(reader: Reader, input: Input): Shift | undefined {
  for (const { after = [], before = [] } of reader.dictionary.everyday)
    for (const pattern of [...after, ...before]) {
      const shift = matchShift(reader, input, pattern, after.includes(pattern) ? 1 : -1)
      if (shift) return shift
    }
  return undefined
}
