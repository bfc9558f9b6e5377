import type { LocaleTable } from '@timewords/core'
import type { CasesTable, GrammaticalCase } from '@timewords/core/sections/cases'
import { UNIT_NAMES } from '@timewords/time/units'
import { correctedData } from '../cldr/corrections'
import { isSame, subtags, type Tree } from '../cldr/data'
import { rulesOf, tagsServedBy } from '../languages'
import { compactForms, type Forms, formsAt, withFraction } from './plural-forms'

/** The nominative is the plain form. */
const CASES: readonly GrammaticalCase[] = [
  'nominative',
  'ablative',
  'accusative',
  'dative',
  'elative',
  'ergative',
  'genitive',
  'illative',
  'instrumental',
  'locative',
  'oblique',
  'partitive',
  'prepositional',
  'sociative',
  'terminative',
  'translative',
  'vocative',
]

const plainForms = (unit: Tree): Forms => formsAt(unit, 'unitPattern-count-')

/** Polish has the instrumental of "sekunda" but not of "milisekunda", which is the same noun behind a prefix. */
function borrowedFromSeconds(unit: Tree, seconds: Tree, name: GrammaticalCase): Forms {
  const [own, noun] = [unit, seconds].map(plainForms)
  const prefix = own.other?.match(/^\{0\}\s(\S+)$/)?.[1].slice(0, -(noun.other as string).slice(4).length)
  const prefixed = (forms: Forms): Forms =>
    Object.fromEntries(
      Object.entries(forms).map(([category, form]) => [category, form.replace(/\{0\}\s/, `$&${prefix}`)]),
    )
  return prefix && isSame(prefixed(noun), own) ? prefixed(formsAt(seconds, `${name}-count-`)) : {}
}

function dualIn(tag: string, name: GrammaticalCase, { two }: Forms): Forms {
  const rule = rulesOf(tag).dualInCases
  return two && rule?.cases.includes(name) ? { two: two.replace(rule.plain, rule.inflected) } : {}
}

/** The units that differ from their plain form in a case. Where CLDR has no form for a count, the plain one serves. */
function unitsIn(tag: string, name: GrammaticalCase, units: Tree) {
  return UNIT_NAMES.flatMap((unitName) => {
    const unit = units[`duration-${unitName.slice(0, -1)}`]
    const plain = plainForms(unit)
    const borrowed = borrowedFromSeconds(unit, units['duration-second'], name)
    const own = { ...plain, ...borrowed, ...formsAt(unit, `${name}-count-`) }
    const forms = compactForms({ ...own, ...dualIn(tag, name, own) })
    const usual = compactForms(plain)
    return isSame(forms, usual) ? [] : [[unitName, withFraction(tag, unitName, forms, usual)]]
  })
}

/** CLDR inflects only the long units. */
export function casesOf(tag: string): CasesTable | undefined {
  const { long } = correctedData('units', tag).units
  const cases = CASES.map((name) => [name, unitsIn(tag, name, long)] as const)
    .filter(([, units]) => units.length > 0)
    .map(([name, units]) => [name, Object.fromEntries(units)])
  return cases.length > 0 ? Object.fromEntries(cases) : undefined
}

/** The source of a module that knows, without any table, which languages a case changes. */
export function casesModule(tables: LocaleTable[]): string {
  const languagesWith = (name: GrammaticalCase) => {
    const languages = tables.filter(({ cases }) => cases?.[name]).map(({ tag }) => subtags(tag).language)
    return [...new Set(languages.flatMap(tagsServedBy))]
  }
  const byCase = Object.fromEntries(CASES.map((name) => [name, languagesWith(name).sort().join(' ')]))
  return `import type { GrammaticalCase } from '@timewords/core/sections/cases'
/** The languages in which a case differs from the plain form of some unit. */
export const LANGUAGES_BY_CASE: Record<GrammaticalCase, string> = ${JSON.stringify(byCase)}`
}
