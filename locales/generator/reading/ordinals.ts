import type { RelativeReadingTable } from '@timewords/core/sections/relative-reading'
import { ordinalSpellingsOf, spellingsOf } from './spell-out'

const joined = (text: string) => text.replaceAll(' ', '')

/** Writes the forms of a word as their common start, with the endings in brackets. */
function withSharedStem(forms: string[]): string {
  let stem = forms[0]
  while (!forms.every((form) => form.startsWith(stem))) stem = stem.slice(0, -1)
  return forms.length === 1 ? stem : `${stem}(${forms.map((form) => form.slice(stem.length)).join('|')})`
}

/** CLDR's ordinals for the days of a month, without those that the parser builds from tens and units. */
export function ordinalWordsOf(language: string): RelativeReadingTable['ordinals'] {
  const cardinals = spellingsOf(language)
  const ordinals = ordinalSpellingsOf(language)
  function isComposed(text: string, value: number) {
    const tens = value - (value % 10)
    const starts = [...(cardinals.get(tens) ?? []), ...(ordinals.get(tens) ?? [])]
    const ends = value > 20 ? [...(ordinals.get(value % 10) ?? [])] : []
    return starts.some((start) => ends.some((end) => joined(start + end) === joined(text)))
  }
  const entries = [...ordinals].flatMap(([value, texts]) => {
    const forms = [...texts].filter((text) => !isComposed(text, value))
    return forms.length > 0 ? [[value, [withSharedStem(forms)]]] : []
  })
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}
