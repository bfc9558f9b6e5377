// What version 0.1.0 (commit 660c405) offered. Programs rely on all of it, so nothing here is ever taken out.
// Beside this file: options.ts for the options, types.ts for the exported types, and locales.txt for the tables.

import type { ErrorCode } from 'timewords'

/** The exported values, by subpath. */
export const EXPORTS = {
  timewords: ['TimewordsError', 'core', 'createCore', 'default', 'definePlugin'],
  'timewords/humanize': ['default', 'humanize'],
  'timewords/relative': ['default', 'relative'],
  'timewords/clock': ['clock', 'default'],
  'timewords/parse': ['default', 'parse'],
  'timewords/date': ['date', 'default'],
  'timewords/locales': ['availableLocales', 'default', 'locales'],
  'timewords/locales/de': ['default'],
  'timewords/intl': ['default', 'loadIntl'],
  'timewords/all': ['core', 'default'],
  'timewords/react': [
    'Countdown',
    'Duration',
    'RelativeTime',
    'TimewordsProvider',
    'useRelative',
    'useTimewords',
  ],
  'timewords/element': ['defineElements'],
}

export const CORE_METHODS = ['extend', 'lazyLoad', 'with', 'addLocale']

/** The methods of each plugin in `timewords/all`. */
export const METHODS = {
  humanize: ['humanize', 'humanizeToParts', 'clearDurationHumanizerCache', 'getDurationHumanizerCacheStats'],
  relative: ['relative', 'relativeToParts', 'calendar'],
  clock: ['clock', 'clockToParts', 'formatDuration'],
  parse: [
    'parseDuration',
    'tryParseDuration',
    'toMilliseconds',
    'toSeconds',
    'toISODuration',
    'ms',
    'isTimeWithUnit',
  ],
  date: [
    'formatDate',
    'parseDate',
    'convertDate',
    'isValidTime',
    'isValidUTCOffset',
    'isValidTimeZoneId',
    'isNativeTimeZoneId',
  ],
  locales: ['loadLocale'],
}

/** Each error code, with a method and arguments that raise it. */
export const ERRORS: { [Code in ErrorCode]?: [string, ...unknown[]] } = {
  'invalid-duration': ['humanize', Number.NaN],
  'invalid-date': ['relative', '2026-02-30'],
  'invalid-locale': ['humanize', 0, { locale: 'not a tag' }],
  'invalid-option': ['humanize', 0, { maxUnits: 0 }],
  'load-failed': ['lazyLoad', () => Promise.reject(new Error('offline'))],
  syntax: ['parseDuration', 'P1H'],
  'unknown-unit': ['parseDuration', '2 parsecs'],
  'missing-unit': ['parseDuration', '90'],
  ambiguous: ['parseDuration', '1:30'],
  'out-of-range': ['parseDuration', '5000000000 years'],
  'too-long': ['parseDuration', '1h '.repeat(400)],
}

const ROUNDING = ['largestUnit', 'smallestUnit', 'roundingMode']
const HUMANIZE = [
  ...ROUNDING,
  'locale',
  'unitLengths',
  'unitDisplay',
  'listStyle',
  'balance',
  'units',
  'maxUnits',
  'fractionDigits',
  'zeros',
  'approximate',
  'labels',
]
const RELATIVE = [
  ...ROUNDING,
  'locale',
  'timeZone',
  'now',
  'numeric',
  'unitDisplay',
  'maxUnits',
  'tense',
  'absoluteAfter',
  'absoluteFormat',
]
const CLOCK = [...ROUNDING, 'locale', 'unitLengths', 'fractionDigits', 'pad']

/** Each command, the method whose options its flags are, and those options. */
export const COMMANDS = [
  { command: 'humanize', method: 'humanize', options: HUMANIZE },
  { command: 'relative', method: 'relative', options: RELATIVE },
  { command: 'clock', method: 'clock', options: CLOCK },
  { command: 'parse', method: 'toMilliseconds', options: ['locale', 'defaultUnit', 'clock', 'unitLengths'] },
  { command: 'date', method: 'formatDate', options: ['locale', 'timeZone', 'dialect'] },
]

/** The flags that are no option of a command's method, with what they print. */
export const COMMAND_LINES = [
  [['5400000'], '1 hour and 30 minutes'],
  [['90', '--default-unit', 'minutes'], '90 minutes'],
  [['1:30', '--clock', 'm:ss'], '1 minute and 30 seconds'],
  [['clock', '90', '--default-unit', 'minutes'], '1:30:00'],
  [['clock', '1:30', '--clock', 'h:mm'], '1:30:00'],
  [['clock', 'PT90M', '--template', 'h[h] mm'], '1h 30'],
  [['parse', '90s', '--to', 'milliseconds'], '90000'],
  [['parse', '90s', '--to', 'seconds'], '90'],
  [['parse', '90s', '--to', 'iso'], 'PT90S'],
  [['parse', '90s', '--to', 'json'], '{"seconds":90}'],
  [['--help'], /--max-units/],
  [['relative', '-h'], /--tense/],
  [['--version'], /^\d+\.\d+\.\d+/],
]

/** Each element and component, the method whose options its attributes or props are, and those options. */
export const LABELS = [
  {
    element: 'tw-relative',
    attribute: 'datetime',
    component: 'RelativeTime',
    method: 'relative',
    options: [...RELATIVE, 'unitLengths'],
  },
  {
    element: 'tw-duration',
    attribute: 'value',
    component: 'Duration',
    method: 'humanize',
    options: [...HUMANIZE, 'timeZone'],
  },
  {
    element: 'tw-duration',
    attribute: 'value',
    component: 'Duration',
    method: 'clock',
    format: 'clock',
    options: [...CLOCK, 'timeZone'],
  },
]
