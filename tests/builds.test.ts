import fc from 'fast-check'
import { expect, it } from 'vitest'
import onServers from '../dist/all.js'
import inBrowsers from '../dist/browser/all.js'
import { anyInstant, anyMilliseconds, anyRoundingMode, anyZone } from './support'

const anyLocale = fc.constantFrom('en', 'ru', 'ar-EG', 'ja')
const anyNumber = fc.oneof(
  anyMilliseconds,
  anyMilliseconds.map((size) => size / 977),
)
const someOf = (options) =>
  fc.record({ locale: anyLocale, roundingMode: anyRoundingMode, ...options }, { requiredKeys: [] })
const anyMaxUnits = fc.integer({ min: 1, max: 3 })

const CALLS = {
  humanize: fc.tuple(
    anyNumber,
    someOf({ largestUnit: fc.constantFrom('years', 'hours'), maxUnits: anyMaxUnits }),
  ),
  clock: fc.tuple(anyNumber, someOf({ fractionDigits: fc.nat(4) })),
  relative: fc
    .tuple(anyInstant, someOf({ maxUnits: anyMaxUnits, timeZone: anyZone }), anyInstant)
    .map(([moment, options, now]) => [moment, { ...options, now }]),
}

it.each(Object.keys(CALLS))('%s says the same in the browser build, which has fewer shortcuts', (method) => {
  fc.assert(
    fc.property(CALLS[method], (args) => {
      expect(inBrowsers[method](...args)).toBe(onServers[method](...args))
    }),
  )
})
