import type { PatternWords } from '@timewords/words/sources/pattern-words'
import { type Dialect, type Macro, tokensOf } from './dialects'
import { piecesOf } from './syntax'
import { month, type Token } from './tokens'

/** Literal text, a built-in token, or one of the caller's, which is looked up by `text` at each call. */
export interface Step<Meaning = Token> {
  text: string
  token?: Meaning | undefined
  isCustom?: boolean
  /** It comes from a macro, and is read as people type it. */
  isLoose?: boolean
}

/** A pattern before it has a locale. */
export type Draft = Step<Token | Macro>[]

/** The caller's tokens: the pattern that each stands for, or `true` for one that is not compiled in. */
export type Extras = Map<string, string | true>

export function draftOf(source: string, dialect: Dialect, extras?: Extras): Draft {
  return piecesOf(source, dialect, [...(extras?.keys() ?? [])]).flatMap(({ text, isToken }): Draft => {
    if (!isToken) return [{ text }]
    const extra = extras?.get(text)
    if (extra === undefined) return [{ text, token: tokensOf(dialect).get(text) }]
    if (extra === true) return [{ text, isCustom: true }]
    const steps = draftOf(extra, dialect)
    // Another name for one token keeps that name, which is what defaults and messages go by.
    return steps.length === 1 && steps[0].token ? [{ ...steps[0], text }] : steps
  })
}

const PADDED: Record<string, string | undefined> = { y: 'yyyy', yy: 'yyyy', M: 'MM', d: 'dd' }
const BRIEF: Record<string, string | undefined> = { MM: 'M', MMMM: 'MMM', dd: 'd', EEEE: 'EEE' }
/** CLDR's long and full times are the medium one with the zone. */
const ZONES = ['', '', ' z', ' zzzz']

function expand({ date, time, isBrief }: Macro, words: PatternWords, dialect: Dialect): Step[] {
  const source = words.format(date, time && 1) + ZONES[time ?? 0]
  return piecesOf(source, 'unicode').map((piece): Step => {
    if (!piece.isToken) return { text: piece.text, isLoose: true }
    const padded = (date === 0 && PADDED[piece.text]) || piece.text
    const text = (isBrief && BRIEF[padded]) || padded
    const tokens = tokensOf(text[0] === 'z' ? dialect : 'unicode')
    const token = text === 'MMMM' ? month('monthsBeforeYear', 'long') : (tokens.get(text) as Token)
    return { text, token, isLoose: true }
  })
}

/** Where months do not decline, the plain form differs only as German "Jan" does from "Jan.", which Moment keeps. */
const hasCases = (words: PatternWords) => `${words.months('long')}` !== `${words.standaloneMonths('long')}`

/** A pattern's steps in a locale, with the tokens whose meaning depends on the others settled. */
export function stepsOf(draft: Draft, words: PatternWords, dialect: Dialect): Step[] {
  const steps = draft.flatMap((step) =>
    step.token?.kind === 'macro' ? expand(step.token, words, dialect) : (step as Step),
  )
  const has = (field: Token['field']) => steps.some((step) => step.token?.field === field)
  const [own, unicode] = [tokensOf(dialect), tokensOf('unicode')]
  const isMoment = dialect === 'moment'
  return steps.map((step) => {
    const { text, token } = step
    const isAlwaysSigned = text[0] === 'u' || (isMoment && text[0] === 'Y')
    if (token?.field === 'year' && !isAlwaysSigned && has('era'))
      return { ...step, token: { ...token, field: 'yearOfEra' } }
    const plain = token === own.get('MMMM') ? 'LLLL' : token === own.get('MMM') && 'LLL'
    return isMoment && plain && !has('day') && hasCases(words)
      ? { ...step, token: unicode.get(plain) as Token }
      : step
  })
}
