import type { Context, PluralForms, TimewordsError, Width } from '@timewords/core'
import { invalid, rejectOption } from '@timewords/core/errors'
import { limitLength, oneOf } from '@timewords/core/options'
import type { GrammaticalCase } from '@timewords/core/sections/cases'
import { LANGUAGES_BY_CASE } from '@timewords/locales/generated/cases'
import { UNIT_NAMES, type Unit, unitOption } from '@timewords/time/units'
import { formatters } from '@timewords/words/locale/formatters'
import { type UnitWords, unitWords } from '@timewords/words/sources/unit-words'
import { listKindOf, styleKey, widthOf } from '@timewords/words/text/style'
import type { HumanizeOptions } from './options'
import { compileWriter, type Writer } from './writer'

const CASES = /* @__PURE__ */ Object.keys(LANGUAGES_BY_CASE) as GrammaticalCase[]

/** Only long units differ by case. */
const caseOf = (options: HumanizeOptions, width: Width) => (width === 'long' ? options.case : undefined)

function missingCase(
  { language, cases }: UnitWords,
  name: GrammaticalCase | undefined,
): TimewordsError | undefined {
  if (!name || cases || !LANGUAGES_BY_CASE[name].split(' ').includes(language)) return undefined
  return invalid('locale', language, `its table for the ${name}, from timewords/locales`)
}

function compile(words: UnitWords, options: HumanizeOptions) {
  const width = widthOf(options)
  const name = caseOf(options, width)
  const labels = options.labels && labelsByUnit(options.labels)
  const forms = UNIT_NAMES.map(
    (unitName, unit) => labels?.[unit] ?? (name && words.cases?.[name]?.[unitName]),
  )
  return {
    writer: compileWriter(words, { width, list: listKindOf(options), forms }),
    fault: missingCase(words, name),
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
