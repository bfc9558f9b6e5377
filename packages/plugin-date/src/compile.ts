import type { Context, Locale } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { oneOf, patternOf } from '@timewords/core/options'
import { formatters } from '@timewords/words/locale/formatters'
import { type NameWords, nameWords } from '@timewords/words/sources/name-words'
import { splitPattern } from '@timewords/words/text/pattern'
import { FIELDS, type Known } from './fields'
import { type Dialect, type Token, tokensOf } from './tokens'
import { writerOf } from './write-token'

/** Literal text, a built-in token, or one of the caller's, which is looked up by `text` at each call. */
export interface Step {
  text: string
  token: Token | undefined
  isCustom: boolean
  /** Nothing, if too little is known. */
  write(known: Known): string | undefined
}

export interface Pattern {
  source: string
  steps: Step[]
  words: NameWords
}

/** The caller's tokens: the pattern that each stands for, or `true` for one that is not compiled in. */
type Extras = Map<string, string | true>

interface Request {
  source: string
  dialect: Dialect
  extras: Extras | undefined
}

function builtInStep(text: string, token: Token, words: NameWords): Step {
  const valueIn = FIELDS[token.field]
  const write = writerOf(token, words)
  return {
    text,
    token,
    isCustom: false,
    write(known) {
      const value = valueIn(known)
      return value === undefined ? undefined : write(value)
    },
  }
}

function stepsOf(words: NameWords, { source, dialect, extras }: Request): Step[] {
  const tokens = tokensOf(dialect)
  // Moment copies any other letter, and its users lean on that for the T of ISO 8601.
  const pattern = dialect === 'moment' ? source.replace('-DDTHH', '-DD[T]HH') : source
  /** The longest token wins, and the caller's before a built-in one of the same length. */
  function tokenAt(rest: string): string | undefined {
    const run = /^([a-zA-Z])\1*/.exec(rest)?.[0] ?? ''
    const builtIn = [rest.slice(0, run.length + 1), run].filter((text) => tokens.get(text))
    const custom = [...(extras?.keys() ?? [])].filter((text) => rest.startsWith(text))
    return [...custom, ...builtIn].sort((a, b) => b.length - a.length)[0]
  }
  return splitPattern(pattern, { tokenAt, hasQuotes: true }).flatMap(({ text, isToken }): Step | Step[] => {
    if (!isToken) return { text, token: undefined, isCustom: false, write: () => text }
    const extra = extras?.get(text)
    if (extra === true) return { text, token: undefined, isCustom: true, write: () => undefined }
    if (extra !== undefined) {
      const steps = stepsOf(words, { source: extra, dialect, extras: undefined })
      // Another name for one token keeps that name, which is what defaults and messages go by.
      return steps.length === 1 && steps[0].token ? { ...steps[0], text } : steps
    }
    return builtInStep(text, tokens.get(text) as Token, words)
  })
}

const patterns = /* @__PURE__ */ formatters(
  nameWords,
  (words, request: Request): Pattern => ({ source: request.source, steps: stepsOf(words, request), words }),
)

const DIALECTS: readonly Dialect[] = ['unicode', 'moment']

/** Checks an option that maps tokens to values of the given types. */
export function entriesOf(option: string, value: object | undefined, types: string[]): [string, unknown][] {
  const entries = Object.entries(value ?? {})
  const isValid = entries.every(([token, meaning]) => token !== '' && types.includes(typeof meaning))
  if (isValid && (value === undefined || (value && typeof value === 'object'))) return entries
  return rejectOption(option, value, `an object that gives each token a ${types.join(' or ')}`)
}

export function extrasOf(option: string, tokens: object | undefined): Extras | undefined {
  if (tokens === undefined) return undefined
  const entries = entriesOf(option, tokens, ['function', 'string'])
  return new Map(
    entries.map(([token, meaning]) => [
      token,
      typeof meaning === 'string' ? patternOf(option, meaning) : true,
    ]),
  )
}

/** The one pattern compiler, cached by locale, dialect, pattern and the caller's tokens. */
export function compile(
  context: Context,
  pattern: unknown,
  options: { locale?: Locale | undefined; dialect?: Dialect | undefined },
  extras: Extras | undefined,
): Pattern {
  const source = patternOf('pattern', pattern)
  const dialect = oneOf('dialect', options.dialect, DIALECTS) ?? 'unicode'
  // A plain pattern is its own key, which spares building one. The other keys start with a letter that is no token.
  const isPlain = dialect === 'unicode' && !extras && source[0] !== 'v'
  const variant = isPlain ? source : `v${JSON.stringify([source, dialect, [...(extras ?? [])]])}`
  return patterns.get(context, options.locale, variant, { source, dialect, extras })
}
