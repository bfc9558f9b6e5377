// What 0.1.0 (commit 660c405) and 0.2.0 (commit b7a8178) offered. Programs rely on all of it, so nothing is removed.
// Beside this file: options.ts for the options, types.ts for the exported types, and locales.txt for the tables.

import type { ErrorCode } from 'timewords'

/** The exported values, by subpath. */
export const EXPORTS = {
  timewords: ['TimewordsError', 'core', 'createCore', 'default', 'definePlugin'],
  'timewords/humanize': ['default', 'humanize'],
  'timewords/humanize/mini': ['default', 'humanize'],
  'timewords/relative/mini': ['default', 'relative'],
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
    'Elapsed',
    'RelativeTime',
    'TimewordsProvider',
    'useRelative',
    'useTimewords',
  ],
  'timewords/element': ['defineElements'],
  'timewords/live': ['countdownStore', 'elapsedStore', 'relativeStore'],
  'timewords/vue': [
    'provideTimewords',
    'useCountdown',
    'useDuration',
    'useElapsed',
    'useRelative',
    'useTimewords',
  ],
}

export const CORE_METHODS = ['extend', 'lazyLoad', 'with', 'addLocale']

/** The methods of each plugin. `timewords/all` has all of them. */
export const METHODS = {
  humanize: ['humanize', 'humanizeToParts', 'clearDurationHumanizerCache', 'getDurationHumanizerCacheStats'],
  relative: ['relative', 'relativeToParts', 'calendar'],
  'humanize/mini': ['humanize'],
  'relative/mini': ['relative'],
  clock: ['clock', 'clockToParts', 'formatDuration'],
  parse: [
    'parseDuration',
    'tryParseDuration',
    'toMilliseconds',
    'toSeconds',
    'toISODuration',
    'ms',
    'isTimeWithUnit',
    'parseRelative',
  ],
  date: [
    'formatDate',
    'formatDateRange',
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
  'formatStyle',
  'case',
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
  'formatStyle',
  'listStyle',
  'nowLabel',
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

/** The other commands and flags, with what they print. Each flag in a line has an effect on the result. */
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
  [['relative', '@1781780400', '--now', '{"epochSeconds":1781784000}'], '1 hour ago'],
  [['{"seconds":"90","nanos":0}', '--locale', 'de;q=0.5,it'], '1 minuto e 30 secondi'],
  [
    [
      'parse-relative',
      'morgen um 9:15',
      '--locale',
      'de',
      '--now',
      '2026-06-18',
      '--time-zone',
      'Asia/Tokyo',
    ],
    '2026-06-19T00:15:00.000Z',
  ],
  [
    [
      'parse-relative',
      '0.5 days',
      '--now',
      '@0',
      '--tense',
      'future',
      '--unit-lengths',
      '{"hoursPerDay":8}',
      '--to',
      'seconds',
    ],
    '14400',
  ],
  [['parse-relative', 'in 1s', '--now', '@0', '--to', 'milliseconds'], '1000'],
  [
    [
      'parse-date',
      '18 Juni 2026',
      'YYYY',
      '--or',
      'D MMMM YYYY',
      '--or',
      'MM',
      '--locale',
      'de',
      '--time-zone',
      'Asia/Tokyo',
      '--to',
      'iso',
    ],
    '2026-06-17T15:00:00.000Z',
  ],
  [['parse-date', 'Fr 02/01/1970', 'dd DD/MM/YYYY', '--dialect', 'moment', '--to', 'seconds'], '86400'],
  [['date-range', '2026-06-01', '2026-06-05'], 'Jun 1 – 5, 2026'],
  [
    [
      'date-range',
      '2026-05-31T23:00Z..2026-07-05',
      '--format',
      '{"month":"long"}',
      '--locale',
      'de',
      '--time-zone',
      'Asia/Tokyo',
    ],
    'Juni – Juli',
  ],
  [['--help'], /--max-units/],
  [['relative', '-h'], /--tense/],
  [['--version'], /^\d+\.\d+\.\d+/],
]

/** Each element, React component and Vue composable, the method whose options they take, and those options. */
export const LABELS = [
  {
    element: 'tw-relative',
    attribute: 'datetime',
    component: 'RelativeTime',
    composable: 'useRelative',
    method: 'relative',
    options: [...RELATIVE, 'unitLengths'],
  },
  {
    element: 'tw-duration',
    attribute: 'value',
    component: 'Duration',
    composable: 'useDuration',
    method: 'humanize',
    options: [...HUMANIZE, 'timeZone'],
  },
  {
    element: 'tw-duration',
    attribute: 'value',
    component: 'Duration',
    composable: 'useDuration',
    method: 'clock',
    format: 'clock',
    options: [...CLOCK, 'timeZone'],
  },
]

/** The labels that count up from a moment or down to one, and their text at a distance of 61.5 seconds. */
export const TIMERS = [
  {
    attribute: 'since',
    component: 'Elapsed',
    composable: 'useElapsed',
    store: 'elapsedStore',
    fromNow: -61_500,
    results: [
      [{ format: 'words' }, '1 minute and 1 second'],
      [{ format: 'words', maxUnits: 1, locale: 'de' }, '1 Minute'],
      [{ format: 'clock', pad: true, roundingMode: 'ceil' }, '01:02'],
      [{ format: 's[s]' }, '61s'],
    ],
  },
  {
    attribute: 'to',
    component: 'Countdown',
    composable: 'useCountdown',
    store: 'countdownStore',
    fromNow: 61_500,
    results: [
      [{ format: 'clock' }, '1:02'],
      [{ format: 'clock', pad: true, roundingMode: 'trunc' }, '01:01'],
      [{ format: 'words', maxUnits: 1, locale: 'de' }, '2 Minuten'],
      [{ format: 's[s]' }, '62s'],
    ],
  },
]
