const SHARED = [
  'locale',
  'timeZone',
  'now',
  'unitLengths',
  'formatStyle',
  'unitDisplay',
  'listStyle',
  'largestUnit',
  'smallestUnit',
  'maxUnits',
  'roundingMode',
]

/** The props and attributes that are options of `relative`. */
export const RELATIVE_OPTIONS = /* @__PURE__ */ SHARED.concat(
  'numeric',
  'tense',
  'nowLabel',
  'absoluteAfter',
  'absoluteFormat',
)

/** Those that are options of `humanize` or `clock`, and `format`, which picks between them. */
export const DURATION_OPTIONS = /* @__PURE__ */ SHARED.concat(
  'case',
  'units',
  'fractionDigits',
  'zeros',
  'labels',
  'format',
  'balance',
  'approximate',
  'pad',
)
