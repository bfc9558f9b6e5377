import { type Context, TimewordsError } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { checkOptions } from '@timewords/core/options'
import { CONVERT_DATE_OPTIONS, type ConvertDateOptions, type DateParts, type Tokens } from './options'
import { checkReadable, unreadableCalendarError } from './parse/match-pattern'
import { readDate } from './parse/read-date'
import { compilePattern } from './pattern/compile'
import { dialectTokens } from './pattern/dialects'
import { FIELD_GETTERS, type PartialDateTime } from './pattern/fields'
import { tokenFormatter } from './pattern/format-token'
import { dependsOnCalendar, type Step } from './pattern/steps'

/** If the function uses a part that the input lacks, its text contains "NaN" or "undefined" and is dropped. */
function formatCustom(step: Step, tokens: Tokens | undefined, date: PartialDateTime): string | undefined {
  const format = tokens?.[step.text]
  const text = typeof format === 'function' ? String(format({ ...date } as DateParts)) : 'undefined'
  return /NaN|undefined/.test(text) ? undefined : text
}

export function convertDate(
  context: Context,
  text: string,
  from: string,
  to: string,
  options: ConvertDateOptions,
): string {
  const { locale, customTokens } = options
  const checked = checkOptions(CONVERT_DATE_OPTIONS, options)
  const {
    dialect = 'unicode',
    overrideTokens: overrides,
    defaultTokens: defaults,
    yearConverter: toYear,
  } = checked

  const custom = checked.customTokens
  const inputTokens = custom && new Map([...custom].filter(([, definition]) => definition !== true))
  const source = compilePattern(context, from, locale, dialect, inputTokens)
  checkReadable(source)
  if (source.unsupportedCalendar && source.steps.some(dependsOnCalendar))
    context.report(unreadableCalendarError(locale ?? context.settings.locale))
  if (!toYear && source.steps.some(({ token }) => token?.kind === 'number' && token.isTwoDigit)) {
    rejectOption('pattern', from, 'a four-digit year, or a yearConverter such as (yy) => 2000 + yy')
  }

  const outputTokens = new Map(custom)
  for (const token of overrides?.keys() ?? []) outputTokens.set(token, true)
  for (const token of defaults?.keys() ?? []) {
    if (!outputTokens.has(token) && !dialectTokens(dialect).get(token)) outputTokens.set(token, true)
  }
  const target = compilePattern(
    context,
    to,
    locale,
    dialect,
    outputTokens.size > 0 ? outputTokens : undefined,
  )

  let read: ReturnType<typeof readDate>
  try {
    read = readDate(text, source, { toYear: (twoDigits) => toYear?.(twoDigits) })
  } catch (error) {
    if (checked.errorPolicy === 'silent' && error instanceof TimewordsError && error.index !== undefined)
      return text
    throw error
  }

  const { date, parsed } = read
  function format(step: Step): string | undefined {
    const { token } = step
    if (step.isCustom) return overrides?.get(step.text) ?? formatCustom(step, customTokens, date)
    if (!token) return step.textByHour?.[date.hour ?? 0] ?? step.text
    const value = FIELD_GETTERS[token.field](date, target.rules) ?? parsed[token.field]
    return value === undefined ? undefined : tokenFormatter(token, target.words)(value)
  }
  const rejectMissing = (step: Step) =>
    rejectOption('pattern', to, `defaultTokens, because the input has no value for ${step.text}`)
  return target.steps.map((step) => format(step) ?? defaults?.get(step.text) ?? rejectMissing(step)).join('')
}
