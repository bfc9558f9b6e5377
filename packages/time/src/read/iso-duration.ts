import type { Fields } from '../values'

// Each # is a number. Signs on single fields are ISO 8601-2, and what Java, Postgres and Luxon write.
const ISO_DURATION = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ '^([-+−]?)P(?!$)(#Y)?(#M)?(#W)?(#D)?(?:T(?!$)(#H)?(#M)?(#S)?)?$'.replace(
    /#/g,
    '[-+]?\\d+(?:[.,]\\d+)?',
  ),
  'i',
)

export function readIsoDuration(text: string): Fields | undefined {
  const match = ISO_DURATION.exec(text)
  if (!match) return undefined
  const sign = match[1] && match[1] !== '+' ? -1 : 1
  return match.slice(2).map((field) => (field ? sign * parseFloat(field.replace(',', '.')) : undefined))
}
