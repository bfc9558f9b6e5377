import type { Fields } from '../values'

const ISO_DURATION = /^([-+−]?)P(?!$)(#Y)?(#M)?(#W)?(#D)?(?:T(?!$)(#H)?(#M)?(#S)?)?$/
// Signs on single fields are ISO 8601-2, and what Java, Postgres and Luxon write.
const ISO_NUMBER = '[-+]?\\d+(?:[.,]\\d+)?'
const ISO_PATTERN = /* @__PURE__ */ new RegExp(ISO_DURATION.source.replace(/#/g, ISO_NUMBER), 'i')

export function readIsoDuration(text: string): Fields | undefined {
  const match = ISO_PATTERN.exec(text)
  if (!match) return undefined
  const sign = match[1] && match[1] !== '+' ? -1 : 1
  return match.slice(2).map((field) => (field ? sign * parseFloat(field.replace(',', '.')) : undefined))
}
