import { type Context, TimewordsError } from '@timewords/core'
import { rejectOption } from '@timewords/core/errors'
import { oneOf } from '@timewords/core/options'
import { compile, entriesOf, extrasOf } from './compile'
import { tokensOf } from './dialects'
import { FIELDS, type Known } from './fields'
import type { ConvertDateOptions, DateParts, Tokens } from './options'
import { readDate, yearConverterOf } from './read-date'
import { checkReadable } from './read-steps'
import type { Step } from './steps'
import { writerOf } from './write-token'

const POLICIES = ['throw', 'silent'] as const

const textsOf = (option: string, value: object | undefined) =>
  new Map(entriesOf(option, value, ['string']) as [string, string][])

/** A function that reads a part that the input lacks shows it in its result. */
function writeCustom(step: Step, tokens: Tokens | undefined, known: Known): string | undefined {
  const write = tokens?.[step.text]
  const text = typeof write === 'function' ? String(write({ ...known } as DateParts)) : 'undefined'
  return /NaN|undefined/.test(text) ? undefined : text
}

export function convertDate(
  context: Context,
  text: string,
  from: string,
  to: string,
  options: ConvertDateOptions,
): string {
  const { customTokens } = options
  const isSilent = oneOf('errorPolicy', options.errorPolicy, POLICIES) === 'silent'
  const overrides = textsOf('overrideTokens', options.overrideTokens)
  const defaults = textsOf('defaultTokens', options.defaultTokens)
  const toYear = yearConverterOf(options.yearConverter)

  const custom = extrasOf('customTokens', customTokens)
  const source = compile(
    context,
    from,
    options,
    custom && new Map([...custom].filter(([, meaning]) => meaning !== true)),
  )
  checkReadable(source)
  if (!toYear && source.steps.some(({ token }) => token?.kind === 'number' && token.isTwoDigit)) {
    rejectOption('pattern', from, 'a four-digit year, or a yearConverter such as (yy) => 2000 + yy')
  }

  const outputTokens = new Map(custom)
  for (const token of overrides.keys()) outputTokens.set(token, true)
  for (const token of defaults.keys()) {
    if (!outputTokens.has(token) && !tokensOf(options.dialect ?? 'unicode').get(token))
      outputTokens.set(token, true)
  }
  const target = compile(context, to, options, outputTokens.size > 0 ? outputTokens : undefined)

  let read: ReturnType<typeof readDate>
  try {
    read = readDate(text, source, { toYear: (twoDigits) => toYear?.(twoDigits) })
  } catch (error) {
    if (isSilent && error instanceof TimewordsError && error.index !== undefined) return text
    throw error
  }

  const { known, said } = read
  function write(step: Step): string | undefined {
    const { token } = step
    if (step.isCustom) return overrides.get(step.text) ?? writeCustom(step, customTokens, known)
    if (!token) return step.text
    const value = FIELDS[token.field](known, target.counting) ?? said[token.field]
    return value === undefined ? undefined : writerOf(token, target.words)(value)
  }
  const missing = (step: Step) =>
    rejectOption('pattern', to, `defaultTokens or an input that has something for ${step.text}`)
  return target.steps.map((step) => write(step) ?? defaults.get(step.text) ?? missing(step)).join('')
}
