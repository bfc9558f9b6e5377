import fc from 'fast-check'
import { expect, it } from 'vitest'
import { monthsAt } from './months'
import { monthsAt as inBrowsers } from './months.browser'

it('arithmetic and Date put the same months between any two days', () => {
  const anyDay = fc.oneof(fc.integer({ min: -1e8, max: 1e8 }), fc.integer({ min: -30_000, max: 50_000 }))
  fc.assert(
    fc.property(anyDay, anyDay, (start, end) => {
      expect(inBrowsers(end) - inBrowsers(start)).toBe(monthsAt(end) - monthsAt(start))
    }),
  )
})
