import { choice } from '@timewords/core/options'
import type { Command } from './command'
import { asJson } from './flags'
import { durationIn, joinRange, momentIn, momentOrDurationIn, rangeIn } from './inputs'
import { flagsFor } from './option-flags'
import { unitLengths } from './shared-flags'

const now = { value: 'moment', help: 'The present. Default: the clock.', read: momentIn }

export const relative: Command = {
  usage: 'relative <moment>',
  summary: 'Says how long ago, or how far ahead, a moment is. It also takes a duration from now.',
  flags: { now, ...flagsFor('relative'), unitLengths },
  sample: '0',
  run(core, input, options) {
    const given: string | undefined = options.absoluteAfter
    const absoluteAfter = given && given !== 'year' ? durationIn(core, given, options) : given
    return core.relative(momentOrDurationIn(core, input, options), { ...options, absoluteAfter })
  },
}

const momentForm = {
  value: 'iso|milliseconds|seconds',
  help: 'What to print: ISO 8601 in UTC (default), or Unix time.',
}

function momentWriter(to = 'iso'): (moment: Date) => string {
  const form = choice<string>(['iso', 'milliseconds', 'seconds']).check(to, 'to')
  if (form === 'iso') return (moment) => moment.toISOString()
  return (moment) => String(Math.floor(moment.getTime() / (form === 'seconds' ? 1000 : 1)))
}

export const parseRelative: Command = {
  usage: 'parse-relative <text>',
  summary: 'Reads a moment such as "2 hours ago" or "tomorrow at 9:15".',
  flags: { now, ...flagsFor('parseRelative'), to: momentForm, unitLengths },
  sample: 'now',
  run: (core, input, options) => momentWriter(options.to)(core.parseRelative(input, options)),
}

export const date: Command = {
  usage: 'date <moment> <pattern>',
  summary: 'Writes a moment by a pattern such as "EEEE, do MMMM yyyy".',
  flags: flagsFor('formatDate'),
  sample: '0',
  lastArgument: 'pattern',
  run: (core, input, options) => core.formatDate(momentIn(input), options.pattern, options),
}

export const dateRange: Command = {
  usage: 'date-range <start> <end>',
  summary: 'Writes two moments as one range: "Jun 1 – 5, 2026".',
  flags: {
    format: {
      value: 'json',
      help: 'Intl.DateTimeFormat options. Default: {"dateStyle":"medium"}.',
      read: asJson,
    },
  },
  sample: '0..0',
  join: joinRange,
  run: (core, input, options) =>
    core.formatDateRange(...rangeIn(input), options.format ?? { dateStyle: 'medium' }, options),
}

export const parseDate: Command = {
  usage: 'parse-date <text> <pattern>',
  summary: 'Reads a date by a pattern such as "dd/MM/yyyy".',
  flags: {
    or: { value: 'pattern', help: 'Another pattern to try; the first that fits wins.', repeats: true },
    ...flagsFor('parseDate'),
    to: momentForm,
  },
  sample: '',
  lastArgument: 'pattern',
  run(core, input, options) {
    const others: string[] = options.or ?? []
    return momentWriter(options.to)(core.parseDate(input, [options.pattern, ...others], options))
  },
}
