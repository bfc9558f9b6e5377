import { memoize } from '@timewords/cache'
import type { Context, Locale } from '@timewords/core'
import { patternOf } from '@timewords/core/limits'
import { findCalendar, GREGORIAN } from '@timewords/time/calendar/calendars'
import { formatters } from '@timewords/words/locale/formatters'
import { tagsOf } from '@timewords/words/locale/preferences'
import { keyword } from '@timewords/words/locale/tag'
import {
  numericPatternWords,
  type PatternWords,
  patternWords,
} from '@timewords/words/sources/dates/pattern-words'
import type { CustomTokens } from '../options'
import { type Chunk, toChunks } from './chunks'
import type { Dialect } from './dialects'
import { localizeSteps, type RawSteps, type Step, toRawSteps } from './steps'
import { type CalendarRules, ISO_RULES } from './weeks'

export interface Pattern {
  source: string
  dialect: Dialect
  rawSteps: RawSteps
  steps: Step[]
  words: PatternWords
  rules: CalendarRules
  /** The calendar that the locale asks for, if only Intl supports it. `rules` are then Gregorian. */
  unsupportedCalendar: string | undefined
  chunks: Chunk[]
}

interface CompileRequest {
  source: string
  dialect: Dialect
  rawSteps: RawSteps
  locale: Locale
}

function compileForLocale(localeWords: PatternWords, request: CompileRequest): Pattern {
  const { source, dialect, rawSteps, locale } = request
  // The words may have fallen back to English, but the calendar still comes from the requested locale.
  const requested = tagsOf(locale)
  const tag = requested.find(({ full }) => full === localeWords.tag.full) ?? requested[0] ?? localeWords.tag
  const name = keyword(tag, 'ca') ?? 'gregory'
  const supported = findCalendar(name)
  const calendar = supported ?? GREGORIAN
  const words = calendar === GREGORIAN ? localeWords : localeWords.inCalendar(name)
  const steps = localizeSteps(rawSteps, words, dialect)
  const hasLocalWeeks = steps.some(({ token }) => /^(week(Year)?|localWeekday)$/.test(token?.field ?? ''))
  const rules = { ...(hasLocalWeeks ? words.week() : ISO_RULES), calendar }
  const chunks = toChunks(steps, words)
  return {
    source,
    dialect,
    rawSteps,
    steps,
    words,
    rules,
    unsupportedCalendar: supported ? undefined : name,
    chunks,
  }
}

const namedPatterns = /* @__PURE__ */ formatters(patternWords, compileForLocale)
const numericPatterns = /* @__PURE__ */ formatters(numericPatternWords, compileForLocale)

const cacheKey = (source: string, dialect: Dialect, custom?: CustomTokens) =>
  JSON.stringify({ source, dialect, custom: [...(custom ?? [])] })

/** The part of compiling that does not depend on the locale. */
const analyzeByKey = /* @__PURE__ */ memoize((key: string) => {
  const { source, dialect, custom } = JSON.parse(key)
  const rawSteps = toRawSteps(source, dialect, new Map(custom))
  const isNumeric = rawSteps.every(
    ({ token }) => !token || token.kind === 'number' || (token.kind === 'offset' && !token.zoneName),
  )
  return { rawSteps, key, patterns: isNumeric ? numericPatterns : namedPatterns }
})

/** Most calls have no tokens of their own, and looking a pattern up is far cheaper than building its key. */
const analyzeBySource = /* @__PURE__ */ memoize((dialect: Dialect) =>
  memoize((source: string) => analyzeByKey(cacheKey(source, dialect))),
)

/** Compiles a pattern for formatting and parsing. It is cached by locale, dialect, pattern and the caller's tokens. */
export function compilePattern(
  context: Context,
  pattern: unknown,
  given: Locale | undefined,
  dialect: Dialect = 'unicode',
  custom?: CustomTokens,
): Pattern {
  const source = patternOf('pattern', pattern)
  const { rawSteps, key, patterns } = custom
    ? analyzeByKey(cacheKey(source, dialect, custom))
    : analyzeBySource(dialect)(source)
  const locale = given ?? (context.settings.locale as Locale)
  return patterns.get(context, locale, key, { source, dialect, rawSteps, locale })
}
