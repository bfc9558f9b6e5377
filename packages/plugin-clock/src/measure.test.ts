import fc from 'fast-check'
import { expect, it } from 'vitest'
import { anyMilliseconds, anyRoundingMode, strictCore } from '../../../tests/support'
import { clock } from '.'

const core = strictCore([clock])

it('gives the same on the quick path for numbers as on the exact one', () => {
  const anyDuration = fc
    .tuple(anyMilliseconds, fc.constantFrom(1, 2, 3, 1000))
    .map(([whole, divisor]) => whole / divisor)
  const anyOptions = fc.record({
    smallestUnit: fc.constantFrom('hours', 'minutes', 'seconds'),
    fractionDigits: fc.nat(6),
    roundingMode: anyRoundingMode,
  })
  const anyTemplate = fc.constantFrom('w d h', 'd m', 'w s.SS', 'h S', 'M d')
  fc.assert(
    fc.property(anyDuration, anyOptions, anyTemplate, (milliseconds, options, template) => {
      expect(core.clock(milliseconds, options)).toBe(core.clock({ milliseconds }, options))
      expect(core.formatDuration(milliseconds, template, options)).toBe(
        core.formatDuration({ milliseconds }, template, options),
      )
    }),
  )
})

it('takes float noise for none', () => {
  expect(core.clock(999.9999999999999, { roundingMode: 'trunc' })).toBe('0:01')
  expect(core.clock(1000.0000000000001, { roundingMode: 'ceil' })).toBe('0:01')
})
