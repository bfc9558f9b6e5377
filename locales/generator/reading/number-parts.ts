import type { ReadingTable } from '@timewords/core/sections/reading'
import type { Spellings } from './spell-out'

// Finds the few parts from which the parser can put a language's numbers together, given every one spelt out.

interface Part {
  role: 'number' | 'multiplier' | 'afterDigit' | 'link'
  value: number
  text: string
}

/** One way to read a spelling: from the spellings of smaller numbers, and at most one part of its own. */
interface Analysis {
  part?: Part | undefined
  /** For a sum, its round number and what is added to that. */
  sum?: [head: number, tail: number]
}

/** A part that fewer numbers share may be a coincidence, and saves nothing. */
const FEWEST_USES = 3
const MANY_CASES = 12

const partOf = (role: Part['role'], value: number, text: string): Part => ({ role, value, text: text.trim() })

const idOf = ({ role, value, text }: Part) => `${role} ${value} ${text}`

const textsOf = (spellings: Spellings, value: number) => [...(spellings.get(value) ?? [])]

/** What is left of a text after each spelling of `value` that it starts with. */
const restsAfter = (spellings: Spellings, value: number, text: string) =>
  textsOf(spellings, value)
    .filter((start) => text.startsWith(start) && text !== start)
    .map((start) => text.slice(start.length))

/** A word of its own, or a character in a script that has no letter case: the "to" of "ciento" is neither. */
const mayLink = (text: string) => text.startsWith(' ') || text === text.toUpperCase()

const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9]

const isOtherDigit = (spellings: Spellings, { role, value, text }: Part) =>
  DIGITS.some((digit) => (role === 'link' || digit !== value) && spellings.get(digit)?.has(text))

/** "twenty one"; "treinta y uno", with a link; "veintiuno" and "hai mươi mốt", with a new form of either half. */
function asSum(spellings: Spellings, value: number, text: string, place: number): Analysis[] {
  const tail = value % place
  const head = value - tail
  if (!head || !tail) return []
  const starts = textsOf(spellings, tail)
    .filter((end) => text.endsWith(end) && text !== end)
    .map((end) => text.slice(0, -end.length).trim())
  if (starts.some((start) => spellings.get(head)?.has(start))) return [{ sum: [head, tail] }]
  const links = starts.flatMap((start) => restsAfter(spellings, head, start)).filter(mayLink)
  return [
    ...links.map((link) => partOf('link', 1, link)),
    ...starts.map((start) => partOf('number', head, start)),
    ...restsAfter(spellings, head, text).map((end) => partOf('number', tail, end)),
  ]
    .filter((part) => !isOtherDigit(spellings, part))
    .map((part) => ({ part, sum: [head, tail] }))
}

/** "fünfundzwanzig", but not "fünfzehn": that would turn the range "fünf zehn" into a number. */
function asDigitAndTens(spellings: Spellings, value: number, text: string): Analysis[] {
  const digit = value % 10
  if (value < 10 || value > 100 || !digit) return []
  return restsAfter(spellings, digit, text)
    .filter((rest) => !spellings.get(value - digit)?.has(rest.trim()))
    .map((rest) => ({ part: partOf('afterDigit', value - digit, rest) }))
}

/** "two hundred", "二十". */
function asProduct(spellings: Spellings, value: number, text: string): Analysis[] {
  const multiplier = 10 ** (String(value).length - 1)
  if (value < 10 || value % multiplier) return []
  // One word for each of the tens is safer: Croatian "pet deset" is five to ten. Only Finnish has too many cases for that.
  const isOneWord = /^[a-\u05ff]+$/.test(text)
  if (multiplier === 10 && isOneWord && textsOf(spellings, 10).length < MANY_CASES) return []
  return restsAfter(spellings, value / multiplier, text).map((rest) => ({
    part: partOf('multiplier', multiplier, rest),
  }))
}

function analyse(spellings: Spellings, value: number, text: string): Analysis[] {
  const places = value > 1000 ? [1000] : value > 100 ? [100] : [10, 20]
  return [
    ...places.flatMap((place) => asSum(spellings, value, text, place)),
    ...asDigitAndTens(spellings, value, text),
    ...asProduct(spellings, value, text),
  ]
}

/** For each spelling, the analysis whose part most numbers share. Failing that, the spelling is a part itself. */
function bestAnalyses(spellings: Spellings): Analysis[] {
  const all = [...spellings].flatMap(([value, texts]) =>
    [...texts].map((text) => ({ value, text, analyses: analyse(spellings, value, text) })),
  )
  const needingNoPart = (analyses: Analysis[]) => analyses.find(({ part }) => !part)
  const users = new Map<string, Set<number>>()
  for (const { value, analyses } of all.filter(({ analyses }) => !needingNoPart(analyses))) {
    for (const id of analyses.map(({ part }) => idOf(part as Part)))
      users.set(id, (users.get(id) ?? new Set()).add(value))
  }
  const usesOf = ({ part }: Analysis) => users.get(idOf(part as Part))?.size ?? 0
  return all.map(
    ({ value, text, analyses }) =>
      needingNoPart(analyses) ??
      analyses
        .filter((analysis) => usesOf(analysis) >= FEWEST_USES)
        .sort((a, b) => usesOf(b) - usesOf(a))[0] ?? {
        part: partOf('number', value, text),
      },
  )
}

/** The part of a table that reads these spellings. A word may come more than once in it. */
export function numberPartsOf(spellings: Spellings): ReadingTable[] {
  const analyses = bestAnalyses(spellings)
  if (analyses.length === 0) return []
  const parts = new Map(analyses.flatMap(({ part }) => (part ? [[idOf(part), part]] : [])))
  const sums = analyses.flatMap(({ sum }) => (sum && sum[0] < 100 ? [sum] : []))
  const addsFrom = Math.min(100, ...sums.map(([head]) => head))
  return [
    ...[...parts.values()].map(({ role, value, text }) => ({
      [role]: role === 'link' ? text : { [value]: text },
    })),
    {
      ...(addsFrom !== 20 && { addsFrom }),
      ...(sums.some(([, tail]) => tail >= 10) && { countsInScores: true }),
    },
  ]
}
