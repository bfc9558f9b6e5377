/** The functions that the result of `withAssertions` calls. */
export const CHECKS = `
import assert from 'node:assert/strict'
const plain = (value) => (typeof value === 'string' ? value.replace(/[\\u00a0\\u202f]/g, ' ') : value)
const gives = (value, expected) => assert.deepEqual(plain(value), expected)
const throws = (call, code) => assert.throws(call, { code })
`

/** A line that ends in a comment with a value, or with "throws <code>", becomes an assertion. */
export const withAssertions = (code) =>
  code
    .replace(/^(\S.*?) +\/\/ throws ([\w-]+)$/gm, "throws(() => $1, '$2')")
    .replace(/^(\S.*?) +\/\/ (["{[\d-].*|true|false)$/gm, 'gives($1, $2)')
