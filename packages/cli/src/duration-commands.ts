import { choice } from '@timewords/core/options'
import type { Command } from './command'
import type { Flags } from './flags'
import { durationIn, durationRangeIn, joinRange } from './inputs'
import { flagsFor } from './option-flags'
import { unitLengths } from './shared-flags'

const READING_FLAGS: Flags = { ...flagsFor('parseDuration'), unitLengths }
const OUTPUT = choice(['milliseconds', 'seconds', 'iso', 'json'])

export const humanize: Command = {
  usage: '<duration>',
  summary: 'Formats a duration in words. The input is milliseconds, ISO 8601, or text such as 1h30.',
  flags: { ...flagsFor('humanize'), ...READING_FLAGS },
  sample: '0',
  run: (core, input, options) => core.humanize(durationIn(core, input, options), options),
}

export const range: Command = {
  usage: 'range <from> <to>',
  summary: 'Formats two durations as one range: "25–35 minutes".',
  flags: { ...flagsFor('humanizeRange'), ...READING_FLAGS },
  sample: '0..0',
  join: joinRange,
  run: (core, input, options) => core.humanizeRange(...durationRangeIn(core, input, options), options),
}

export const clock: Command = {
  usage: 'clock <duration>',
  summary: 'Formats a duration as a clock, such as 4:59, or with a template.',
  flags: {
    ...flagsFor('clock'),
    template: {
      value: 'template',
      help: 'Use a template instead of a clock. It has the tokens y M w d h m s S, and [literal text].',
    },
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

export const parse: Command = {
  usage: 'parse <text>',
  summary: 'Parses a duration from text, and prints it in milliseconds.',
  flags: {
    to: { value: 'milliseconds|seconds|iso|json', help: 'The output format. Default: milliseconds.' },
    ...READING_FLAGS,
  },
  sample: '0',
  run(core, input, options) {
    const to = OUTPUT.check(options.to ?? 'milliseconds', 'to')
    if (to === 'json') return JSON.stringify(core.parseDuration(input, options))
    if (to === 'iso') return core.toISODuration(input, options)
    return String(to === 'seconds' ? core.toSeconds(input, options) : core.toMilliseconds(input, options))
  },
}
