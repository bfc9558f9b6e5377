import { TimewordsError } from '@timewords/core'
import type { Input } from '@timewords/words/reading/input'
import { attempt } from '../attempt'
import { type Delta, scaleDelta } from './delta'
import { readDistance } from './read-distance'
import type { Reader } from './reader'
import { isBoundary, lookupKey, sliceInput } from './separators'

/** "a week from tomorrow": a distance, and the text of the day or time that it counts from. */
interface Shift {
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
  const cuts = [prefix.length, cut, cut + middle.length, text.length - suffix.length]
  if (cuts[0] >= cut || cuts[2] >= cuts[3] || !cuts.every((each) => isBoundary(input, each))) return undefined
  const [start, end, anchorStart, anchorEnd] = isDurationFirst ? cuts : [...cuts.slice(2), ...cuts]
  const span = { input, start, end }
  const distance = attempt(() => !readDistance(reader, span, true) && readDistance(reader, span, false))
  if (!distance || distance instanceof TimewordsError) return undefined
  return { delta: scaleDelta(distance.delta, sign), anchor: sliceInput(input, anchorStart, anchorEnd) }
}

export function findShift(reader: Reader, input: Input): Shift | undefined {
  for (const { after = [], before = [] } of reader.dictionary.everyday)
    for (const pattern of [...after, ...before]) {
      const shift = matchShift(reader, input, pattern, after.includes(pattern) ? 1 : -1)
      if (shift) return shift
    }
  return undefined
}
