import type { Context, LocaleTable, PluralForms } from '@timewords/core'
import { invalid, rejectOption } from '@timewords/core/errors'
import { limitLength, oneOf } from '@timewords/core/options'
import type { GrammaticalCase } from '@timewords/core/sections/cases'
import { LANGUAGES_BY_CASE } from '@timewords/locales/generated/cases'
import { UNIT_NAMES, type Unit, unitOption } from '@timewords/time/units'
import { tablesFor } from '@timewords/words/locale/chain'
import { formatters } from '@timewords/words/locale/formatters'
import { type UnitWords, unitWords } from '@timewords/words/sources/unit-words'
import { listKindOf, styleKey, widthOf } from '@timewords/words/text/style'
import type { HumanizeOptions } from './options'
import { compileWriter, type Writer } from './writer'

const CASES = /* @__PURE__ */ Object.keys(LANGUAGES_BY_CASE) as GrammaticalCase[]

function compile(words: UnitWords, options: HumanizeOptions, tables: readonly LocaleTable[]) {
  const width = widthOf(options)
  // Only long units differ by case.
  const name = width === 'long' ? options.case : undefined
  const cases = words.cases ?? tablesFor(tables, words.parent)[0]?.cases
  const lacksCase = name && !cases && LANGUAGES_BY_CASE[name].split(' ').includes(words.language)
  const labels = options.labels && labelsByUnit(options.labels)
  const forms = UNIT_NAMES.map((unitName, unit) => labels?.[unit] ?? (name && cases?.[name]?.[unitName]))
  return {
    writer: compileWriter(words, { width, list: listKindOf(options), forms }),
    fault: lacksCase && invalid('locale', words.parent, `its table for the ${name}, from timewords/locales`),
  }
}

export const writers = /* @__PURE__ */ formatters(unitWords, compile)

function labelsByUnit(labels: HumanizeOptions['labels']) {
  const byUnit: PluralForms[] = []
  const reject = () => rejectOption('labels', labels, "{ hours: { one: '{0} hr', other: '{0} hrs' } }")
  if (!labels || typeof labels !== 'object') return reject()
  for (const [name, label] of Object.entries(labels)) {
    if (label === undefined) continue
    // Copied, since the formatter outlives the call.
    const forms = typeof label === 'string' ? { other: label } : { ...label }
    for (const pattern of [forms.other, ...Object.values(forms)]) {
      limitLength('label', typeof pattern === 'string' ? pattern : reject())
    }
    byUnit[unitOption('labels', name) as Unit] = forms
  }
  return byUnit
}

export function writerFor(context: Context, options: HumanizeOptions): Writer {
  let variant: string | number = styleKey(options)
  if (options.case !== undefined) variant = `${variant}${oneOf('case', options.case, CASES)}`
  if (options.labels !== undefined) variant = variant + JSON.stringify(labelsByUnit(options.labels))
  const { writer, fault } = writers.get(context, options.locale, variant, options)
  if (fault) context.report(fault)
  return writer
}
