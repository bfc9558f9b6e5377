import { humanize } from '@timewords/plugin-humanize'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { expect, it } from 'vitest'
import { anyMilliseconds, strictCore } from '../../../tests/support'
import { machineDuration } from './machine-duration'

/** The HTML standard's "valid duration string", in its ISO form. */
const VALID = /^P(?!$)(\d+D)?(T(?!$)(\d+H)?(\d+M)?(\d+(\.\d{1,3})?S)?)?$/
const CORES = [strictCore([humanize]), strictCore([])]

const count = fc.nat(5000)
const anyFields = fc.record(
  { days: count, hours: count, minutes: count, seconds: count, milliseconds: count },
  { requiredKeys: [] },
)

it('writes what HTML allows, of the same length, with a reader or without', () => {
  fc.assert(
    fc.property(
      fc.oneof(anyMilliseconds.map(Math.abs), anyFields),
      fc.constantFrom(...CORES),
      (value, core) => {
        const text = machineDuration(core, value, {})
        const fields = typeof value === 'number' ? { milliseconds: value } : { nanoseconds: 0, ...value }
        expect(text).toMatch(VALID)
        expect(Temporal.Duration.compare(text, fields)).toBe(0)
      },
    ),
  )
})

it.each([
  [{ minutes: 90 }, 'PT90M'],
  [{ weeks: 1.5 }, 'P10DT12H'],
  [{ hours: 1, minutes: -30 }, 'PT30M'],
  [{ nanoseconds: 1 }, 'PT0S'],
  [{ start: '2026-01-01', end: '2026-03-01' }, 'P59D'],
  [{ start: '2026-03-01', end: '2026-01-01' }, undefined],
  ['P1Y', undefined],
  [-1, undefined],
  ['soon', undefined],
])('writes %j as %s', (value, text) => {
  expect(machineDuration(CORES[0], value, {})).toBe(text)
})
