import { asJson, asList, type Flags } from './flags'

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
