import type allPlugins from '@timewords/all'
import { asJson, asList, asNumber, type Flags } from './flags'

export interface Command {
  usage: string
  summary: string
  flags: Flags
  /** A good input, on which the options are tried before any real one is read. */
  sample: string
  /** The library checks the options, so they are passed on untyped. */
  run(core: typeof allPlugins, input: string, options: object): string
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

export const DEFAULT_COMMAND: Command = {
  usage: '<duration>',
  summary: 'Says a duration in words: milliseconds or ISO 8601.',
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
    unitLengths,
  },
  sample: '0',
  run: (core, input, options) => core.humanize(input, options),
}

export const COMMANDS = new Map<string, Command>([['humanize', DEFAULT_COMMAND]])
