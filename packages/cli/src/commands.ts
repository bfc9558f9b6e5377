import type allPlugins from '@timewords/all'
import { oneOf } from '@timewords/core/options'
import { asJson, asList, asNumber, type Flags } from './flags'
import { durationIn, momentIn } from './inputs'

export interface Command {
  usage: string
  summary: string
  flags: Flags
  /** A good input, on which the options are tried before any real one is read. */
  sample: string
  /** The name of an option that is given as the last argument. */
  lastArgument?: string
  /** The library checks the options, so they are passed on untyped. */
  run(core: typeof allPlugins, input: string, options: Record<string, never>): string
}

const WIDTH = 'long|short|narrow'

export const COMMON_FLAGS: Flags = {
  locale: { value: 'tag[,tag]', help: 'the language, or auto; default en', read: asList },
  timeZone: { value: 'zone', help: "an IANA name or an offset; default this machine's" },
  help: { help: 'show this' },
  version: { help: 'show the version' },
}

const unitLengths = {
  value: 'whole|average|json',
  help: 'lengths of months and years, or {"hoursPerDay":8}',
  read: (text: string) => (text.startsWith('{') ? asJson(text) : text),
}

const ROUNDING_FLAGS: Flags = {
  largestUnit: { value: 'unit', help: 'the largest unit to use' },
  smallestUnit: { value: 'unit', help: 'the smallest unit to use' },
  roundingMode: { value: 'mode', help: 'halfExpand, trunc, floor, ceil or expand' },
}

const unitDisplay = { value: WIDTH, help: '"2 hours", "2 hr" or "2h"' }
const maxUnits = { value: 'n', help: 'at most this many consecutive units', read: asNumber }
const fractionDigits = { value: 'n', help: 'decimals on the last unit', read: asNumber }

const now = { value: 'moment', help: 'the present; default the clock', read: momentIn }

const READING_FLAGS: Flags = {
  defaultUnit: { value: 'unit', help: 'the unit of a bare number' },
  clock: { value: 'h:mm|m:ss', help: 'what 1:30 means' },
  unitLengths,
}

export const DEFAULT_COMMAND: Command = {
  usage: '<duration>',
  summary: 'Says a duration in words: milliseconds, ISO 8601, or text such as 1h30.',
  flags: {
    unitDisplay,
    listStyle: { value: WIDTH, help: '"A and B", "A, B" or "A B"' },
    ...ROUNDING_FLAGS,
    units: { value: 'unit[,unit]', help: 'the only units to use', read: asList },
    maxUnits,
    fractionDigits,
    zeros: { value: 'omit|inner|keep', help: 'which zero units to show' },
    balance: { help: 'turn 75 minutes into 1 hour and 15' },
    approximate: { help: 'the fewest units within 10%' },
    labels: { value: 'json', help: 'your own unit patterns: {"hours":"{0} hrs"}', read: asJson },
    ...READING_FLAGS,
  },
  sample: '0',
  run: (core, input, options) => core.humanize(durationIn(core, input, options), options),
}

const relative: Command = {
  usage: 'relative <moment>',
  summary: 'Says how long ago, or how far ahead, a moment is.',
  flags: {
    now,
    numeric: { value: 'auto|always', help: '"yesterday" or "1 day ago"' },
    unitDisplay,
    ...ROUNDING_FLAGS,
    maxUnits,
    tense: { value: 'past|future', help: 'read the other side of now as "now"' },
    absoluteAfter: {
      value: 'year|duration',
      help: 'print the date beyond this: year, or a duration such as 30d',
    },
    absoluteFormat: { value: 'json', help: 'Intl.DateTimeFormat options for that date', read: asJson },
  },
  sample: '0',
  run(core, input, options) {
    const given: string | undefined = options.absoluteAfter
    const absoluteAfter = given && given !== 'year' ? durationIn(core, given, options) : given
    return core.relative(momentIn(input), { ...options, absoluteAfter })
  },
}

const clock: Command = {
  usage: 'clock <duration>',
  summary: 'Shows a duration as a timer does, or by a template.',
  flags: {
    ...ROUNDING_FLAGS,
    fractionDigits,
    pad: { help: 'give the first field two digits' },
    template: { value: 'template', help: 'tokens y M w d h m s S and [literal text], in place of a clock' },
    ...READING_FLAGS,
  },
  sample: '0',
  run(core, input, options) {
    const duration = durationIn(core, input, options)
    return 'template' in options
      ? core.formatDuration(duration, options.template, options)
      : core.clock(duration, options)
  },
}

const parse: Command = {
  usage: 'parse <text>',
  summary: 'Reads a duration from text, and prints its milliseconds.',
  flags: { to: { value: 'milliseconds|seconds|iso|json', help: 'what to print' }, ...READING_FLAGS },
  sample: '0',
  run(core, input, options) {
    const to = oneOf<string>('to', options.to, ['milliseconds', 'seconds', 'iso', 'json'])
    if (to === 'json') return JSON.stringify(core.parseDuration(input, options))
    if (to === 'iso') return core.toISODuration(input, options)
    return String(to === 'seconds' ? core.toSeconds(input, options) : core.toMilliseconds(input, options))
  },
}

const date: Command = {
  usage: 'date <moment> <pattern>',
  summary: 'Writes a moment by a pattern such as "EEEE, do MMMM yyyy".',
  flags: { dialect: { value: 'unicode|moment', help: 'whose meaning dd, d, a and Z have' } },
  sample: '0',
  lastArgument: 'pattern',
  run: (core, input, options) => core.formatDate(momentIn(input), options.pattern, options),
}

export const COMMANDS = new Map(Object.entries({ humanize: DEFAULT_COMMAND, relative, clock, parse, date }))
