import type { Context } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { patternOf } from '@timewords/core/limits'
import { type Checked, checkOptions, optionsKey } from '@timewords/core/options'
import type { NumberSymbols } from '@timewords/core/table'
import type { Count } from '@timewords/time/arithmetic/rounding'
import { has, NO_UNITS, only, union } from '@timewords/time/arithmetic/unit-set'
import {
  DAYS,
  HOURS,
  MILLISECONDS,
  MINUTES,
  MONTHS,
  SECONDS,
  type Unit,
  WEEKS,
  YEARS,
} from '@timewords/time/units'
import { formatters } from '@timewords/words/locale/formatters'
import { numberWords } from '@timewords/words/sources/number-words'
import { paddedWriter } from '@timewords/words/text/numbers'
import {
  bracketedAt,
  type Escape,
  type Piece,
  type Syntax,
  splitPattern,
} from '@timewords/words/text/pattern'
import { compileMeasure } from './measure'
import { TEMPLATE_OPTIONS, type TemplateOptions } from './options'

const TOKEN_UNITS: Record<string, Unit> = {
  y: YEARS,
  Y: YEARS,
  M: MONTHS,
  w: WEEKS,
  d: DAYS,
  D: DAYS,
  h: HOURS,
  H: HOURS,
  m: MINUTES,
  s: SECONDS,
  S: MILLISECONDS,
}

/** The apostrophes that are marks of time: the pair in `m'ss''`, and the first of a lap time, `m'ss'SS`. */
const MARKS = /^''|^'(?=(mm|ss)'[sS])/
const QUOTED = /^'([^']+)'(?!')/
/** A whole template may stand in quotation marks, which are then copied. */
const ONLY_TOKENS = /^[yYMwdDhHmsS][yYMwdDhHmsS :.,]*$/

/** Luxon's `h'h'`. An apostrophe that nothing closes means minutes, as in `m'ss`. */
function quotedAt(rest: string, before: readonly Piece[]): Escape | undefined {
  const marks = MARKS.exec(rest)?.[0]
  if (marks) return { source: marks, text: marks }
  const match = QUOTED.exec(rest)
  if (!match) return undefined
  const isText = before.some((piece) => piece.isToken) || !ONLY_TOKENS.test(match[1])
  return isText ? { source: match[0], text: match[1] } : undefined
}

const SYNTAX: Syntax = {
  escapeAt: (rest, before) => bracketedAt(rest) ?? quotedAt(rest, before),
  tokenAt: (rest) => /^([yYMwdDhHmsS])\1*/.exec(rest)?.[0],
  reserved: /[a-z[]/i,
}

/** In `ss.SS`, the `S` are decimals of the second: 50 ms must not show as ".50". */
function isDecimals({ text, isToken }: Piece, index: number, pieces: Piece[]): boolean {
  const before = pieces[index - 2]
  return (
    isToken &&
    text[0] === 'S' &&
    before?.isToken &&
    before.text[0] === 's' &&
    /^[.,]$/.test(pieces[index - 1].text)
  )
}

function compileTemplate(
  symbols: NumberSymbols,
  { template, roundingMode }: Checked<typeof TEMPLATE_OPTIONS> & { template: string },
) {
  const pieces = splitPattern(template, SYNTAX)
  const fractionDigits = pieces.find(isDecimals)?.text.length ?? 0
  let units = NO_UNITS
  const writers = pieces.map((piece, index): ((counts: Count[], decimals: number) => string) => {
    if (!piece.isToken) return () => piece.text
    const write = paddedWriter(piece.text.length, symbols)
    if (piece.text.length === fractionDigits && isDecimals(piece, index, pieces))
      return (_, decimals) => write(decimals)
    const unit = TOKEN_UNITS[piece.text[0]]
    units = union(units, only(unit))
    return (counts) => write(counts[unit])
  })
  if (!units) rejectOption('template', template, 'at least one of the tokens y M w d h m s S')
  if (fractionDigits > 9 || (fractionDigits > 0 && has(units, MILLISECONDS))) {
    rejectOption('template', template, 'one run of S, at most nine long, for the decimals of a second')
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
