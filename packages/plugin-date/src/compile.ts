import { remember } from '@timewords/cache'
import type { Context, Locale } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { oneOf, patternOf } from '@timewords/core/options'
import { findCalendar, GREGORIAN } from '@timewords/time/calendar/calendars'
import { formatters } from '@timewords/words/locale/formatters'
import { tagsOf } from '@timewords/words/locale/preferences'
import { keyword } from '@timewords/words/locale/tag'
import { numericPatternWords, type PatternWords, patternWords } from '@timewords/words/sources/pattern-words'
import { type Chunk, chunksOf } from './chunks'
import type { Dialect } from './dialects'
import { type Draft, draftOf, type Extras, type Step, stepsOf } from './steps'
import { type Counting, ISO_COUNTING } from './weeks'

export interface Pattern {
  source: string
  steps: Step[]
  words: PatternWords
  counting: Counting
  /** A calendar that the locale asks for, and that only Intl can count in. */
  foreignCalendar: string | undefined
  chunks: Chunk[]
}

interface Request {
  source: string
  dialect: Dialect
  draft: Draft
  locale: Locale
}

function compileIn(found: PatternWords, { source, dialect, draft, locale }: Request): Pattern {
  // English may stand in for missing words, but never the Gregorian calendar for the one asked for.
  const asked = tagsOf(locale)
  const tag = asked.find(({ full }) => full === found.tag.full) ?? asked[0] ?? found.tag
  const name = keyword(tag, 'ca') ?? 'gregory'
  const known = findCalendar(name)
  const calendar = known ?? GREGORIAN
  const words = calendar === GREGORIAN ? found : found.inCalendar(name)
  const steps = stepsOf(draft, words, dialect)
  const hasLocalWeeks = steps.some(({ token }) => /^(week(Year)?|localWeekday)$/.test(token?.field ?? ''))
  const counting = { ...(hasLocalWeeks ? words.week() : ISO_COUNTING), calendar }
  const chunks = chunksOf(steps, words)
  return { source, steps, words, counting, foreignCalendar: known ? undefined : name, chunks }
}

const withNames = /* @__PURE__ */ formatters(patternWords, compileIn)
const withNumbers = /* @__PURE__ */ formatters(numericPatternWords, compileIn)

const keyOf = (source: string, dialect: Dialect, extras?: Extras) =>
  JSON.stringify([source, dialect, [...(extras ?? [])]])

/** What a pattern is in any locale. */
const byKey = /* @__PURE__ */ remember((key: string) => {
  const [source, dialect, extras]: [string, Dialect, [string, string | true][]] = JSON.parse(key)
  const draft = draftOf(source, dialect, new Map(extras))
  const isNumeric = draft.every(
    ({ token }) => !token || token.kind === 'number' || (token.kind === 'offset' && !token.zoneName),
  )
  return { draft, key, patterns: isNumeric ? withNumbers : withNames }
})

/** Most calls have no tokens of their own, and looking a pattern up is far cheaper than building its key. */
const byPattern = /* @__PURE__ */ remember((dialect: Dialect) =>
  remember((source: string) => byKey(keyOf(source, dialect))),
)

const DIALECTS: readonly Dialect[] = ['unicode', 'moment', 'date-fns']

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
  const { draft, key, patterns } = extras ? byKey(keyOf(source, dialect, extras)) : byPattern(dialect)(source)
  const locale = options.locale ?? (context.settings.locale as Locale)
  return patterns.get(context, locale, key, { source, dialect, draft, locale })
}
