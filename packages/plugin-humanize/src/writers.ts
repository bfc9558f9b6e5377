import type { Context, PluralForms } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { limitLength, oneOf } from '@timewords/core/options'
import { type Unit, unitOption } from '@timewords/time/units'
import { formatters } from '@timewords/words/locale/formatters'
import { WIDTHS } from '@timewords/words/sources/grammar'
import { unitWords } from '@timewords/words/sources/unit-words'
import type { HumanizeOptions } from './options'
import { compileWriter, type Writer } from './writer'

export const writers = /* @__PURE__ */ formatters(unitWords, compileWriter)

function labelsByUnit(labels: HumanizeOptions['labels']) {
  const byUnit: PluralForms[] = []
  const reject = () =>
    rejectOption('labels', labels, "patterns by unit, such as { hours: { one: '{0} hr', other: '{0} hrs' } }")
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
  const unitDisplay = oneOf('unitDisplay', options.unitDisplay, WIDTHS) ?? 'long'
  const listStyle = oneOf('listStyle', options.listStyle, WIDTHS) ?? 'long'
  const labels = options.labels === undefined ? undefined : labelsByUnit(options.labels)
  // The three widths differ in length, which makes a key without building a string.
  const widths = unitDisplay.length * 10 + listStyle.length
  const variant = labels ? widths + JSON.stringify(labels) : widths
  return writers.get(context, options.locale, variant, { unitDisplay, listStyle, labels })
}
