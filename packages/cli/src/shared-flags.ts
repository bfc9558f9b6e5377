import { asJson, asList, asNumber, type Flags } from './flags'

const WIDTH = 'long|short|narrow'

export const COMMON_FLAGS: Flags = {
  locale: {
    value: 'tag[,tag]',
    help: 'the language, auto, or an Accept-Language header; default en',
    read: (text) => (text.includes(';') ? text : asList(text)),
  },
  timeZone: { value: 'zone', help: "an IANA name or an offset; default this machine's" },
  help: { help: 'show this' },
  version: { help: 'show the version' },
}

export const unitLengths = {
  value: 'whole|average|json',
  help: 'lengths of months and years, or {"hoursPerDay":8}',
  read: (text: string) => (text.startsWith('{') ? asJson(text) : text),
}

export const ROUNDING_FLAGS: Flags = {
  largestUnit: { value: 'unit', help: 'the largest unit to use' },
  smallestUnit: { value: 'unit', help: 'the smallest unit to use' },
  roundingMode: { value: 'mode', help: 'halfExpand, trunc, floor, ceil or expand' },
}

export const formatStyle = { value: WIDTH, help: 'units and list at once: "2 hours, 30 minutes" to "2h 30m"' }
export const unitDisplay = { value: WIDTH, help: '"2 hours", "2 hr" or "2h"' }
export const listStyle = { value: WIDTH, help: '"A and B", "A, B" or "A B"' }
export const maxUnits = { value: 'n', help: 'at most this many consecutive units', read: asNumber }
