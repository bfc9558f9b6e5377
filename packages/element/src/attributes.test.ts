import fc from 'fast-check'
import { expect, it } from 'vitest'
import { attributeValue } from './attributes'

it("reads a Date's toString back, to the second", () => {
  // Before 1972, some zones have offsets with seconds, which `toString` leaves out.
  const anyDate = fc.date({ min: new Date('1973-01-01'), noInvalidDate: true })
  fc.assert(
    fc.property(anyDate, (date) => {
      expect(+attributeValue('datetime', `${date}`)).toBe(+date - date.getMilliseconds())
    }),
  )
})

it.each([
  ['Sat Jan 01 0050 00:00:00 GMT+0000', '0050-01-01T00:00Z'],
  ['Fri Jan 01 -0001 00:00:00 GMT+0100', '-000001-01-01T00:00+01:00'],
])('reads the early year in %s', (text, iso) => {
  expect(attributeValue('since', text)).toEqual(new Date(iso))
})
