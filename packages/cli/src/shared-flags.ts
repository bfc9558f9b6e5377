import { asJson, asList, type Flags } from './flags'

export const COMMON_FLAGS: Flags = {
  locale: {
    value: 'tag[,tag]',
    help: 'The language, auto, or an Accept-Language header. Default: en.',
    read: (text) => (text.includes(';') ? text : asList(text)),
  },
  timeZone: { value: 'zone', help: "An IANA name or an offset. Default: this machine's." },
  help: { help: 'Show this.' },
  version: { help: 'Show the version.' },
}

export const unitLengths = {
  value: 'whole|average|json',
  help: 'Lengths of months and years, or {"hoursPerDay":8}.',
  read: (text: string) => (text.startsWith('{') ? asJson(text) : text),
}
