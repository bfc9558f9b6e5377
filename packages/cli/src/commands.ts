import { clock, humanize, parse, range } from './duration-commands'
import { date, dateRange, parseDate, parseRelative, relative } from './moment-commands'

export const DEFAULT_COMMAND = humanize

export const COMMANDS = new Map(
  Object.entries({
    humanize,
    range,
    relative,
    clock,
    parse,
    'parse-relative': parseRelative,
    date,
    'date-range': dateRange,
    'parse-date': parseDate,
  }),
)
