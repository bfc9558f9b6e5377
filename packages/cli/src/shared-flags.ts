import { asJson, asList, type Flags } from './flags'

export const COMMON_FLAGS: Flags = {
  locale: {
    value: 'tag[,tag]',
    help: 'A language tag, a list of tags, an Accept-Language header, or "auto" for the system language. Default: en.',
    read: (text) => (text.includes(';') ? text : asList(text)),
  },
  timeZone: { value: 'zone', help: 'An IANA name or a UTC offset. Default: the system time zone.' },
  help: { help: 'Show this help.' },
  version: { help: 'Show the version.' },
}

export const unitLengths = {
  value: 'whole|average|json',
  help: 'The length of a year: "whole" is 365 days (default), and "average" is 365.25. For your own lengths, pass JSON such as {"hoursPerDay":8}.',
  read: (text: string) => (text.startsWith('{') ? asJson(text) : text),
}
