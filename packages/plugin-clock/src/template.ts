import type { Context } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { patternOf } from '@timewords/core/limits'
import { type Checked, checkOptions, optionsKey } from '@timewords/core/options'
import type { NumberSymbols } from '@timewords/core/table'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { has, NO_UNITS, only, union } from '@timewords/time/arithmetic/unit-set'
import { MILLISECONDS } from '@timewords/time/units'
import { formatters } from '@timewords/words/locale/formatters'
import { numberWords } from '@timewords/words/sources/number-words'
import { paddedWriter } from '@timewords/words/text/numbers'
import { compileMeasure } from './measure'
import { TEMPLATE_OPTIONS, type TemplateOptions } from './options'
import { readTemplate } from './template-syntax'

function compileTemplate(
  symbols: NumberSymbols,
  { template, roundingMode }: Checked<typeof TEMPLATE_OPTIONS> & { template: string },
) {
  const pieces = readTemplate(template)
  const fractionDigits = pieces.find((piece) => piece.isDecimals)?.text.length ?? 0
  let units = NO_UNITS
  const writers = pieces.map((piece): ((counts: Count[], decimals: number) => string) => {
    if (!piece.isToken) return () => piece.text
    const write = paddedWriter(piece.text.length, symbols)
    if (piece.isDecimals && piece.text.length === fractionDigits) return (_, decimals) => write(decimals)
    // Decimals of another length count as milliseconds, which are refused below.
    const { unit = MILLISECONDS } = piece
    units = union(units, only(unit))
    return (counts) => write(counts[unit])
  })
  if (!units) rejectOption('template', template, 'at least one of the tokens y M w d h m s S')
  if (fractionDigits > 9 || (fractionDigits > 0 && has(units, MILLISECONDS))) {
    rejectOption('template', template, 'one group of at most nine S for the decimals of a second')
  }
  return {
    measure: compileMeasure(units, fractionDigits, roundingMode),
    writers,
    minus: symbols.minus,
    firstToken: pieces.findIndex((piece) => piece.isToken),
  }
}

const templates = /* @__PURE__ */ formatters(numberWords, compileTemplate)

export function formatDuration(
  context: Context,
  value: unknown,
  template: string,
  options: TemplateOptions,
): string {
  const checked = checkOptions(TEMPLATE_OPTIONS, options)
  const key = `${optionsKey(TEMPLATE_OPTIONS, checked)} ${patternOf('template', template)}`
  const { measure, writers, minus, firstToken } = templates.get(context, options.locale, key, {
    ...checked,
    template,
  })
  const { negative, counts, decimals } = measure(context, value, options)
  let text = ''
  for (let index = 0; index < writers.length; index++) {
    text += (negative && index === firstToken ? minus : '') + writers[index](counts, decimals)
  }
  return text
}
