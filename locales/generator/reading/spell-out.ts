import { readdirSync } from 'node:fs'
import { packagePath, readJson, type Tree } from '../cldr/data'

/** A rule of CLDR's spell-out: from `base` up, `text` spells the number, split at `divisor`. */
interface Rule {
  base: number
  divisor: number
  text: string
}

/** Each set's rules, and the spellings that it has given so far. */
type RuleSets = Record<string, { rules: Rule[]; spelt: string[][] }>

/** Every spelling of each number, in lower case and with spaces for hyphens. */
export type Spellings = Map<number, Set<string>>

const range = (length: number, first = 0, step = 1) =>
  Array.from({ length }, (_, index) => first + index * step)

/** Enough to show every part that a count below 10,000 has. */
const NUMBERS = [...range(1006), ...range(8, 2000, 1000)]

function ruleOf({ 0: descriptor, 1: text }: Tree): Rule[] {
  const [, digits, radix = 10] = /^(\d+)(?:\/(\d+))?$/.exec(descriptor.replace(/,/g, '')) ?? []
  if (!digits) return []
  let divisor = 1
  while (divisor * Number(radix) <= Number(digits)) divisor *= Number(radix)
  return [{ base: Number(digits), divisor, text: text.replace(/^'|;$/g, '') }]
}

/** The spell-out rules of a language, and those of its regions and scripts. */
const spelloutsOf = (language: string): Tree[] =>
  readdirSync(packagePath('cldr-rbnf/rbnf'))
    .filter((file) => new RegExp(`^${language}(-\\w+)?\\.json$`).test(file))
    .sort()
    .map((file) => readJson(`cldr-rbnf/rbnf/${file}`).rbnf.rbnf.SpelloutRules ?? {})

function ruleSetsOf(sets: Tree): RuleSets {
  const names = Object.keys(sets).filter((name) => name.startsWith('%'))
  return Object.fromEntries(
    names.map((name) => [name, { rules: Object.values<Tree>(sets[name]).flatMap(ruleOf), spelt: [] }]),
  )
}

/** Stands where a rule writes digits, or reads them out one by one, as for a telephone number. */
const NOT_A_COUNT = '#'

/** A word that agrees with the thousands comes in all its forms, so one spelling may give several. */
function spell(sets: RuleSets, name: string, value: number): string[] {
  const { rules, spelt } = sets[name]
  if (spelt[value]) return spelt[value]
  const { divisor, text } = rules.findLast((rule) => rule.base <= value) ?? {
    divisor: 1,
    text: NOT_A_COUNT,
  }
  const remainder = value % divisor
  const pieces = text
    .replace(/\[(.*?)\]/, (_, optional) => (remainder ? optional : ''))
    .split(/(→→→|←[^←]*←|→[^→]*→|=[^=]*=|\$\(.*?\)\$)/)

  function spellPiece(piece: string): string[] {
    if (piece.startsWith('$(')) return Array.from(piece.matchAll(/\{(.*?)\}/g), ([, form]) => form)
    const operand = { '←': Math.floor(value / divisor), '→': remainder, '=': value }[piece[0]]
    if (operand === undefined) return [piece]
    const target = piece.slice(1, -1) || name
    return target in sets ? spell(sets, target, operand) : [NOT_A_COUNT]
  }

  spelt[value] = pieces
    .map(spellPiece)
    .reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)))
  return spelt[value]
}

const plain = (text: string) =>
  text
    .toLowerCase()
    .replace(/[\u00ad\u200b]/g, '')
    .replace(/[\s,-]+/g, ' ')
    .trim()

/** Spells numbers by the sets of rules with matching names, in a language and in its regions and scripts. */
function spellAll(language: string, numbers: number[], setNames: RegExp): Spellings {
  const spellings: Spellings = new Map(numbers.map((value) => [value, new Set()]))
  for (const sets of spelloutsOf(language).map(ruleSetsOf)) {
    const chosen = Object.keys(sets).filter((name) => setNames.test(name))
    for (const [value, texts] of spellings) {
      for (const text of chosen.flatMap((name) => spell(sets, name, value)))
        if (!text.includes(NOT_A_COUNT)) texts.add(plain(text))
    }
  }
  return spellings
}

/** Counts in every gender and case. */
export const spellingsOf = (language: string): Spellings =>
  spellAll(language, NUMBERS, /^%spellout-(?!.*(ordinal|year|days))/)

/** The ordinals up to 31, in the singular and in the cases that dates and hours take. */
export const ordinalSpellingsOf = (language: string): Spellings =>
  spellAll(
    language,
    range(31, 1),
    /^%spellout-ordinal(-(masculine|feminine|neuter|common|reale|n|r))?(-genitive)?$/,
  )

const DECIMAL_RULE = /^←[^←]*←([^←→$]*\p{L}[^←→$]*)→→+ ?;$/u

/** The decimal marks, with their spaces, of the rules that say a whole number, one word, and then the digits. */
function decimalMarksIn(sets: Tree): string[] {
  const rules = Object.values<Tree>(sets).flatMap((set) => Object.values<Tree>(set))
  const texts = rules.flatMap(({ 0: descriptor, 1: text }) => (/^x[.,]x$/.test(descriptor) ? text : []))
  return [...new Set(texts.flatMap((text) => DECIMAL_RULE.exec(text)?.[1] ?? []))]
}

/** The tenths and quarters that are said after a whole number, each with its value: "Komma fünf" is 0.5. */
export function decimalsOf(language: string): [value: number, text: string][] {
  return spelloutsOf(language).flatMap((tree) => {
    const sets = ruleSetsOf(tree)
    const say = (value: number) => spell(sets, '%spellout-numbering', value)[0]
    return decimalMarksIn(tree).flatMap((mark) => {
      const gap = mark.endsWith(' ') ? ' ' : ''
      const digitByDigit = (digits: number) => Array.from(String(digits), (digit) => say(+digit)).join(gap)
      return [...range(9, 1), 25, 75].flatMap((digits) =>
        // Chinese "点二十五" is the minutes of a time of day.
        [digitByDigit(digits), ...(gap ? [say(digits)] : [])].map((text): [number, string] => [
          Number(`0.${digits}`),
          plain(mark + text),
        ]),
      )
    })
  })
}
