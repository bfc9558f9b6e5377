import { rejectOption } from '@timewords/core/errors'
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
import {
  bracketedAt,
  type Escape,
  type Piece,
  type Syntax,
  splitPattern,
} from '@timewords/words/text/pattern'

/** A piece of a template: the count of a unit, the decimals of the seconds, or else text to copy. */
export interface TemplatePiece extends Piece {
  unit: Unit | undefined
  isDecimals: boolean
}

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

/** Excel's first field, as in `[h]:mm` and `[mm]:ss`, with only text before it. Its decimals are zeros: `ss.00`. */
const EXCEL_FIELDS = /^((?:\[[^\]]*\]|'[^']*'|[^a-z['])*?)\[(h+(?=\]:m)|m+(?=\]:s))\](?:([:m]+s+[.,])(0+))?/i

const fromExcel = (template: string): string =>
  template.replace(
    EXCEL_FIELDS,
    (_, text, first, others = '', zeros = '') => text + first + others + zeros.replace(/0/g, 'S'),
  )

/** One character for a piece: a token's letter, `:` for a colon, `.` for a decimal or lap-time mark, and a space for other text. */
const symbolOf = ({ text, isToken }: Piece): string =>
  isToken ? text[0] : /^\s*[:：]\s*$/.test(text) ? ':' : /^([.,"]|''?)$/.test(text) ? '.' : ' '

/** The symbols of the pieces as people mean them, in `HH:MM:SS.mmm` too. `f` stands for the decimals of the seconds. */
function intendedSymbols(pieces: Piece[]): string {
  // Seconds never have three digits, so `mm:SSS` has milliseconds.
  const canBeSeconds = (index: number) => pieces[index].text.length < 3
  const symbols = pieces
    .map(symbolOf)
    .join('')
    // Nobody puts months right before milliseconds, or right after hours, whatever stands between them.
    .replace(/M([ .]?)S/g, (found, gap, index) =>
      canBeSeconds(index + found.length - 1) ? `m${gap}s` : found,
    )
    .replace(/([hH][ .:]?|[sS]:)M/g, '$1m')
    // Before hours that have their own minutes, M is still months.
    .replace(/M(?=:[sS]|:[hH](?!:m))/g, 'm')
  const hasSeconds = symbols.replace(/S[.:]s/g, '').includes('s')
  const toSeconds = (found: string, index: number) =>
    canBeSeconds(index + found.length - 1) ? found.replace('S', 's') : found
  return (
    (hasSeconds ? symbols : symbols.replace(/m:S|S(?=\.[mMS])/g, toSeconds))
      // 50 ms must not show as ".50". In `ss.mm.hh` the dots only separate fields.
      .replace(/s\.(S|[mMs](?!\.?\w))/g, 's.f')
      .replace(/s:[ms]/g, (pair, index) => (pieces[index + 2].text.length === 3 ? 's:S' : pair))
  )
}

export function readTemplate(template: string): TemplatePiece[] {
  const pieces = splitPattern(fromExcel(template), SYNTAX)
  const symbols = intendedSymbols(pieces)
  if (/s[.:]ms/i.test(symbols)) rejectOption('template', template, 'SSS for milliseconds')
  return pieces.map((piece, index) => ({
    ...piece,
    unit: TOKEN_UNITS[symbols[index]],
    isDecimals: symbols[index] === 'f',
  }))
}
