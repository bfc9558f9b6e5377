import { YEAR_MARKS } from '../generated/rules/moments'

export { CLOCK_UNITS, DATE_MARKS } from '../generated/rules/moments'

/**
 * Chinese, Japanese and Korean write the year 2020 as they write 2020 years, so "2020年前" is "before 2020".
 * `relative` groups the digits of such a count, and "2000年前" is nearly always a round figure.
 */
export const NAMES_A_YEAR: RegExp = /* @__PURE__ */ new RegExp(
  `(^|[^\\d,.])(19\\d\\d|20(?!00)\\d\\d) ?[${YEAR_MARKS}](?! ?\\d)`,
)
