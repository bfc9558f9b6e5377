import type { Width } from '@timewords/core'
import { SECONDS, UNIT_NAMES, type Unit } from '@timewords/time/units'
import type { RelativeWords } from '../sources/relative-words'

/** What all of a tense's patterns share, such as "vor " or " ago". Several units are listed inside it. */
export interface Frame {
  prefix: string
  suffix: string
}

/** Words; but single characters in the scripts that neither space nor inflect: Thai, Lao, Burmese, Khmer, kana and Han. */
const TOKEN = /\{0\}|[\s\u200b]|[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u9fff]|[^\s\u200b{]+/g

const tokensOf = (pattern: string): string[] => pattern.replace(/\s/g, ' ').match(TOKEN) ?? []

function sharedStart([first, ...others]: string[][]): string[] {
  const end = first.findIndex(
    (token, index) => token === '{0}' || others.some((tokens) => tokens[index] !== token),
  )
  return first.slice(0, Math.max(end, 0))
}

/** Counts that reach the plural categories in which a frame could differ. */
const SAMPLES = [1, 2, 3, 5, 11, 21, 100]

/**
 * Nothing, where the tense is said by an ending on each unit, or differently from unit to unit.
 * The unit `odd` is left out of the comparison.
 */
export function frameOf(words: RelativeWords, width: Width, sign: number, odd?: Unit): Frame | undefined {
  const unitsAt = (count: number) =>
    UNIT_NAMES.slice(0, SECONDS + 1).flatMap((_, unit) =>
      unit === odd ? [] : [tokensOf(words.pattern(width, unit, sign * count))],
    )
  const patterns = SAMPLES.flatMap(unitsAt)
  const before = sharedStart(patterns)
  const after = sharedStart(patterns.map((tokens) => [...tokens].reverse())).reverse()
  const frame = { prefix: before.join(''), suffix: after.join('') }

  // If most units still start or end with one word, that word belongs to the tense, and would be said twice.
  const edges = unitsAt(5).flatMap((tokens) => [
    tokens[before.length],
    tokens[tokens.length - after.length - 1],
  ])
  const repeatsTense = edges.some(
    (edge) => edge !== '{0}' && edges.filter((other) => other === edge).length > 2,
  )
  return (frame.prefix + frame.suffix).trim() && !repeatsTense ? frame : undefined
}

/** Whether a phrase has a unit's plain pattern in whole words: "{0} ปี" in "{0} ปีที่แล้ว", but not "{0} Tag" in "vor {0} Tagen". */
export const hasWhole = (phrase: string, plain: string): boolean =>
  `,${tokensOf(phrase)},`.includes(`,${tokensOf(plain)},`)

/** A pattern without its tense: "{0} Jahren" from "vor {0} Jahren". */
export const withoutFrame = (pattern: string, { prefix, suffix }: Frame): string =>
  pattern.slice(prefix.length, pattern.length - suffix.length)
