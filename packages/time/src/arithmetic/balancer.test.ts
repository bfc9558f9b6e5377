import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { anyMilliseconds, anyRoundingMode } from '../../../../tests/support'
import { DAY_MS, HOURS, MINUTES } from '../units'
import { balance } from './balance'
import { createBalancer } from './balancer'
import * as fastPath from './split-milliseconds'
import { WHOLE } from './unit-lengths'
import { between } from './unit-set'

/** Within a few days or seconds of the end of a month or a year, where rounding carries. */
const nearABoundary = fc
  .tuple(
    fc.nat(3),
    fc.integer({ min: 0, max: 12 }),
    fc.integer({ min: -6, max: 6 }),
    fc.constantFrom(0, 1, -1, -400, -2e7, 432e5),
  )
  .map(([years, months, days, milliseconds]) => (years * 365 + months * 30 + days) * DAY_MS + milliseconds)

const anyNumber = fc.oneof(
  anyMilliseconds,
  nearABoundary,
  nearABoundary.map((size) => 0.25 - size),
  fc.tuple(anyMilliseconds, fc.constantFrom(3, 8, 200, 977)).map(([size, divisor]) => size / divisor),
  fc.double({ min: -9e15, max: 9e15, noNaN: true }),
  fc.constantFrom(999.995, 999.994, 0.005, 0.0049, 59_999.999, 999.9999999999999),
)

const anyRules = fc.record(
  {
    roundingMode: anyRoundingMode,
    fractionDigits: fc.constantFrom(0, 0, 0, 1, 2, 3, 6, 7),
    maxUnits: fc.integer({ min: 1, max: 4 }),
    keepDays: fc.boolean(),
  },
  { requiredKeys: ['roundingMode', 'fractionDigits'] },
)

const HOURS_AND_MINUTES = between(HOURS, MINUTES)

const shown = ({ counts, ...rest }) => ({
  ...rest,
  counts: counts.flatMap((count, unit) => (count ? [[unit, `${count}`]] : [])),
})

it('gives what the exact path gives, for every set of units', () => {
  fc.assert(
    fc.property(
      anyNumber,
      fc.noBias(fc.integer({ min: 1, max: 255 })),
      anyRules,
      (milliseconds, units, rules) => {
        expect(shown(createBalancer(units, rules)(milliseconds, WHOLE))).toEqual(
          shown(balance(milliseconds, units, rules, WHOLE)),
        )
      },
    ),
    {
      numRuns: Math.max(5000, fc.readConfigureGlobal().numRuns),
      examples: [
        [-5_183_999_999.75, 0b10100110, { roundingMode: 'halfExpand', fractionDigits: 3, maxUnits: 2 }],
      ],
    },
  )
})

it('leaves the fast path for a rule that it does not know', () => {
  const split = vi.spyOn(fastPath, 'splitMilliseconds')
  const rules = { roundingMode: 'trunc', fractionDigits: 0 }
  createBalancer(HOURS_AND_MINUTES, { ...rules, newRule: true })(1, WHOLE)
  expect(split).not.toHaveBeenCalled()
  createBalancer(HOURS_AND_MINUTES, rules)(1, WHOLE)
  expect(split).toHaveBeenCalledOnce()
  split.mockRestore()
})
