import { choice } from '@timewords/core/options'
import type { Command } from './command'
import { asJson } from './flags'
import { durationIn, joinRange, momentIn, momentOrDurationIn, rangeIn } from './inputs'
import { flagsFor } from './option-flags'
import { unitLengths } from './shared-flags'

const now = { value: 'date', help: 'The current time. Default: the system clock.', read: momentIn }

export const relative: Command = {
  usage: 'relative <date>',
  summary: 'Formats a date, or a duration from now, as relative time: "5 minutes ago".',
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
  help: 'The output format: ISO 8601 in UTC (default), or Unix time.',
}

function momentWriter(to = 'iso'): (moment: Date) => string {
  const form = choice<string>(['iso', 'milliseconds', 'seconds']).check(to, 'to')
  if (form === 'iso') return (moment) => moment.toISOString()
  return (moment) => String(Math.floor(moment.getTime() / (form === 'seconds' ? 1000 : 1)))
}

export const parseRelative: Command = {
  usage: 'parse-relative <text>',
  summary: 'Parses a date from text such as "2 hours ago" or "tomorrow at 9:15".',
  flags: { now, ...flagsFor('parseRelative'), to: momentForm, unitLengths },
  sample: 'now',
  run: (core, input, options) => momentWriter(options.to)(core.parseRelative(input, options)),
}

export const date: Command = {
  usage: 'date <date> <pattern>',
  summary: 'Formats a date with a pattern such as "EEEE, do MMMM yyyy".',
  flags: flagsFor('formatDate'),
  sample: '0',
  lastArgument: 'pattern',
  run: (core, input, options) => core.formatDate(momentIn(input), options.pattern, options),
}

export const dateRange: Command = {
  usage: 'date-range <start> <end>',
  summary: 'Formats two dates as one range: "Jun 1 – 5, 2026".',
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
  summary: 'Parses a date with a pattern such as "dd/MM/yyyy".',
  flags: {
    or: {
      value: 'pattern',
      help: 'Another pattern to try. The first pattern that matches is used.',
      repeats: true,
    },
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
