import { expect, it } from 'vitest'
import { errorOf } from '../../../tests/support'
import { BOOLEAN, checkOptions, choice, optionsKey, wholeNumber } from './options'

const DECLARED = { size: wholeNumber(1, 3), style: choice(['long', 'short']), pad: BOOLEAN }

class WithGetter {
  get size() {
    return 2
  }
}

it.each([
  ['its own', { size: 2, pad: undefined, other: 1, toString: 1 }],
  ['inherited', Object.create({ size: 2 })],
  ['without a prototype', Object.assign(Object.create(null), { size: 2 })],
  ['the getters of a class', new WithGetter()],
])('reads options that are %s', (_, options) => {
  expect(checkOptions(DECLARED, options)).toEqual({ size: 2 })
})

it.each([
  { size: 4 },
  { size: '2' },
  { size: 1.5 },
  { size: 2n },
  { style: ['long'] },
  { pad: null },
  { size: Symbol() },
])('throws for bad options %#', (options) => {
  expect(errorOf(() => checkOptions(DECLARED, options)).code).toBe('invalid-option')
})

it('makes a key of the declared options only', () => {
  const keys = [{}, { size: 1 }, { size: 2 }, { pad: true }, { pad: false }, { size: 1, pad: true }].map(
    (checked) => optionsKey(DECLARED, checked),
  )
  expect(new Set(keys).size).toBe(keys.length)
  expect(optionsKey(DECLARED, { size: 1, other: 1 })).toBe(keys[1])
  expect(optionsKey(DECLARED, { style: 'long', size: 1 })).not.toBe(
    optionsKey(DECLARED, { style: 'longsize1' }),
  )
})
