import { show } from '@timewords/core/errors'
import { fail, written } from '@timewords/words/reading/input'
import type { PatternWords } from '@timewords/words/sources/dates/pattern-words'
import type { NameToken } from '../pattern/tokens'
import { advance, type Cursor, endOfName, expected } from './cursor'

interface Candidate {
  /** The list that it is from. An earlier list wins. */
  list: number
  value: number
  name: string
}

interface Match extends Candidate {
  end: number
}

/** The token's names. Where it takes whole words, the table's other spellings come after them. */
function candidatesOf({ field, first, names, acceptedNames }: NameToken, words: PatternWords): Candidate[] {
  const lists = acceptedNames?.(words) ?? [names(words)]
  const spellings =
    acceptedNames && (field === 'month' || field === 'weekday') && words.spellings?.[`${field}s`]
  return [
    ...lists.flatMap((own, list) => own.map((name, index) => ({ list, value: index + first, name }))),
    ...Object.entries(spellings || {}).flatMap(([value, others]) =>
      others.map((name) => ({ list: lists.length, value: Number(value), name })),
    ),
  ]
}

const SHORTEST_ABBREVIATION = 3

/** The word at the cursor, in a script that has capitals. */
function wordAt({ text, position }: Cursor): string {
  let end = position
  while (end < text.length && text[end] !== text[end].toUpperCase()) end++
  return text.slice(position, end)
}

/** The longest names at the cursor, or else the names that the word there abbreviates, as "sep" and "Thurs" do. */
function longestMatches(cursor: Cursor, candidates: Candidate[], mayAbbreviate: boolean): Match[] {
  const matches = candidates.map((candidate) => ({ ...candidate, end: endOfName(cursor, candidate.name) }))
  const end = Math.max(1, ...matches.map((match) => match.end))
  const word = wordAt(cursor)
  if (mayAbbreviate && word.length >= SHORTEST_ABBREVIATION && cursor.position + word.length > end) {
    const abbreviated = matches.filter(({ name }) => cursor.fold(name).startsWith(word))
    const wordEnd = endOfName(cursor, `${word}.`)
    if (abbreviated.length > 0) return abbreviated.map((match) => ({ ...match, end: wordEnd }))
  }
  return matches.filter((match) => match.end === end)
}

const normalizeName = (name: string) => name.toLowerCase().replace(/\.$/, '')

/** The values of the name at the cursor. Only a day period has several, one for each of its hours. */
export function readName(cursor: Cursor, token: NameToken): number[] {
  const { input, text, position, words } = cursor
  const { field, acceptedNames } = token
  const names = token.names(words)
  const tokenText = cursor.steps[cursor.index].text
  const mayAbbreviate = !!acceptedNames && (field === 'month' || field === 'weekday')
  const longest = longestMatches(cursor, candidatesOf(token, words), mayAbbreviate)
  if (longest.length === 0) expected(cursor, `a name such as ${show(names.find(Boolean))} for ${tokenText}`)
  const { end } = longest[0]
  // Accents count where only they tell names apart: Slovak "st" and "št".
  const typed = normalizeName(written(input, position, end))
  const exact = longest.filter(({ name }) => normalizeName(name) === typed)
  const best = exact.length > 0 ? exact : longest
  const values = [...new Set(best.filter(({ list }) => list === best[0].list).map(({ value }) => value))]
  if (values.length > 1 && field !== 'dayPeriod')
    fail(input, 'ambiguous', position, `this matches more than one name for ${tokenText}; use a longer token`)
  advance(cursor, end, text[end - 1] === '.' ? end - 1 : end)
  return values
}
