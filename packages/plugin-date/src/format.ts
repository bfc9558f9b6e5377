import { recall } from '@timewords/cache'
import type { Context } from '@timewords/core'
import { wallTimeOf } from '@timewords/time/calendar/wall-time'
import { zoneOf } from '@timewords/time/calendar/zone'
import { momentOrNothing } from '@timewords/time/read/bad-value'
import { carriedZone } from '@timewords/time/read/carried-zone'
import type { Tag } from '@timewords/words/locale/tag'
import { formatWithIntl } from '@timewords/words/sources/intl-dates'
import { compile, extrasOf } from './compile'
import { knownAt, type Whole } from './fields'
import type { DateOptions, Tokens } from './options'
import type { Step } from './steps'
import { zoneName } from './zone-name'

function writeSpecial(
  { text, token }: Step,
  known: Whole,
  tokens: Tokens | undefined,
  timeZone: string | undefined,
  tag: Tag,
): string | undefined {
  if (token?.kind === 'offset') return zoneName(known.epochMs, timeZone, tag, token.zoneName)
  const write = tokens?.[text]
  return typeof write === 'function' ? `${write({ ...known }) ?? ''}` : ''
}

/** The zone that is set, or else the one that a value carries. */
export const timeZoneFor = (context: Context, value: unknown, options: DateOptions): string | undefined =>
  options.timeZone ?? context.settings.timeZone ?? carriedZone(value)

export function formatDate(
  context: Context,
  value: unknown,
  format: string | Intl.DateTimeFormatOptions,
  options: DateOptions,
): string {
  const timeZone = timeZoneFor(context, value, options)
  if (format && typeof format === 'object') {
    const ownZone = format.timeZone ?? timeZone
    const moment = momentOrNothing(context, value, zoneOf(ownZone))
    return moment ? formatWithIntl(context, moment, format, options.locale, ownZone) : ''
  }

  const { tokens } = options
  const { chunks, words, counting } = compile(context, format, options, extrasOf('tokens', tokens))
  const zone = zoneOf(timeZone)
  const moment = momentOrNothing(context, value, zone)
  if (!moment) return ''
  const known = knownAt(wallTimeOf(moment, zone), moment.epochMs, moment.nanos, counting)
  let text = ''
  for (let index = 0; index < chunks.length; index++) {
    const { valueIn, texts, special, after } = chunks[index]
    const own = special && writeSpecial(special, known, tokens, timeZone, words.tag)
    text += own === undefined ? recall(texts, valueIn(known, counting) as number) : own + after
  }
  return text
}
