import { FIRST_OF_MONTH_SUFFIXES, wordsBefore } from '@timewords/locales/rules/calendar'
import type { WallTime } from '@timewords/time/calendar/gregorian'
import type { PatternWords } from '@timewords/words/sources/dates/pattern-words'
import type { CustomTokens } from '../options'
import { type Dialect, dialectTokens, type Macro } from './dialects'
import { toDisplayValue } from './format-token'
import { tokenize } from './tokenize'
import { month, type Token } from './tokens'

/** Literal text, a built-in token, or one of the caller's, which is looked up by `text` at each call. */
export interface Step<TokenType = Token> {
  text: string
  token?: TokenType | undefined
  isCustom?: boolean
  /** It comes from a macro, and is read as people type it. */
  isLenient?: boolean
  /** For literal text that agrees with the hour after it, the text at each hour from 0. */
  textByHour?: readonly string[]
  /** Gives the text in a calendar that only Intl has. If it gives nothing, the token is formatted as usual. */
  fromIntl?: ((wall: WallTime) => string | undefined) | undefined
}

/** A pattern's steps before the locale is known, so with macros not yet expanded. */
export type RawSteps = Step<Token | Macro>[]

export function toRawSteps(source: string, dialect: Dialect, custom?: CustomTokens): RawSteps {
  return tokenize(source, dialect, [...(custom?.keys() ?? [])]).flatMap(({ text, isToken }): RawSteps => {
    if (!isToken) return [{ text }]
    const definition = custom?.get(text)
    if (definition === undefined) return [{ text, token: dialectTokens(dialect).get(text) }]
    if (definition === true) return [{ text, isCustom: true }]
    const steps = toRawSteps(definition, dialect)
    // An alias of one token keeps its own name, because `defaultTokens` and error messages use it.
    return steps.length === 1 && steps[0].token ? [{ ...steps[0], text }] : steps
  })
}

const PADDED: Record<string, string | undefined> = { y: 'yyyy', yy: 'yyyy', M: 'MM', d: 'dd' }
const COMPACT: Record<string, string | undefined> = { MM: 'M', MMMM: 'MMM', dd: 'd', EEEE: 'EEE' }
/** CLDR's long and full times are the medium one with the zone. */
export const ZONES = ['', '', ' z', ' zzzz']

/** Makes literal text agree with the hour that follows it: "a la 1:05", but "a las 2:05". */
function agreeWithHour(step: Step, next: Token | undefined, language: string): Step {
  if (step.token || next?.kind !== 'number' || !next.field.startsWith('hour')) return step
  const textByHour = Array.from({ length: 24 }, (_, hour) => {
    const displayed = toDisplayValue(next, next.field === 'hour' ? hour : hour % 12)
    return wordsBefore(`${displayed}:`, language, step.text)
  })
  return textByHour.every((text) => text === step.text) ? step : { ...step, textByHour }
}

function expandMacro({ date, time, isCompact }: Macro, words: PatternWords, dialect: Dialect): Step[] {
  const source = words.format(date, time && 1) + ZONES[time ?? 0]
  const { language } = words.tag
  const suffixOfOne = source.includes('MMMM') && !isCompact ? FIRST_OF_MONTH_SUFFIXES[language] : undefined
  const steps = tokenize(source, 'unicode').map((piece): Step => {
    if (!piece.isToken) return { text: piece.text, isLenient: true }
    const padded = (date === 0 && PADDED[piece.text]) || piece.text
    const text = (isCompact && COMPACT[padded]) || padded
    const tokens = dialectTokens(text[0] === 'z' ? dialect : 'unicode')
    const token = text === 'MMMM' ? month('monthsBeforeYear', 'long') : (tokens.get(text) as Token)
    return { text, token: text === 'd' ? ({ ...token, suffixOfOne } as Token) : token, isLenient: true }
  })
  return steps.map((step, index) => agreeWithHour(step, steps[index + 1]?.token, language))
}

/** Where months are not inflected, the standalone form differs only as German "Jan" does from "Jan.", which Moment keeps. */
const hasInflectedMonths = (words: PatternWords) =>
  `${words.months('long')}` !== `${words.standaloneMonths('long')}`

/** Expands the macros for a locale, and adjusts the tokens whose meaning depends on other tokens. */
export function localizeSteps(rawSteps: RawSteps, words: PatternWords, dialect: Dialect): Step[] {
  const steps = rawSteps.flatMap((step) =>
    step.token?.kind === 'macro' ? expandMacro(step.token, words, dialect) : (step as Step),
  )
  const has = (field: Token['field']) => steps.some((step) => step.token?.field === field)
  const [tokens, unicode] = [dialectTokens(dialect), dialectTokens('unicode')]
  const isMoment = dialect === 'moment'
  return steps.map((step) => {
    const { text, token } = step
    const isAlwaysSigned = text[0] === 'u' || (isMoment && text[0] === 'Y')
    if (token?.field === 'year' && !isAlwaysSigned && has('era'))
      return { ...step, token: { ...token, field: 'yearOfEra' } }
    const standalone = token === tokens.get('MMMM') ? 'LLLL' : token === tokens.get('MMM') && 'LLL'
    return isMoment && standalone && !has('day') && hasInflectedMonths(words)
      ? { ...step, token: unicode.get(standalone) as Token }
      : step
  })
}

const CALENDAR_FIELDS = /^(era|year|yearOfEra|quarter|month|day|dayOfYear|week|weekYear)$/

/** Whether a step may show something that differs between calendars. */
export const dependsOnCalendar = ({ token, isCustom }: Step): boolean =>
  isCustom || CALENDAR_FIELDS.test(token?.field ?? '')
