import { oneOf } from '@timewords/core/options'
import type { Command } from './command'
import { asJson, asList, asNumber, type Flags } from './flags'
import { durationIn } from './inputs'
import { formatStyle, listStyle, maxUnits, ROUNDING_FLAGS, unitDisplay, unitLengths } from './shared-flags'

const fractionDigits = { value: 'n', help: 'decimals on the last unit', read: asNumber }

const READING_FLAGS: Flags = {
  defaultUnit: { value: 'unit', help: 'the unit of a bare number' },
  clock: { value: 'h:mm|m:ss', help: 'what 1:30 means' },
  unitLengths,
}

export const humanize: Command = {
  usage: '<duration>',
  summary: 'Says a duration in words: milliseconds, ISO 8601, or text such as 1h30.',
  flags: {
    formatStyle,
    unitDisplay,
    listStyle,
    case: { value: 'case', help: 'the grammatical case, such as dative or accusative' },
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

export const clock: Command = {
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

export const parse: Command = {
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
