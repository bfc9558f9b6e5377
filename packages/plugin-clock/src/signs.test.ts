import { expect, it } from 'vitest'
import { joined, strictCore } from '../../../tests/support'
import { clock } from '.'
import { clock as mini } from './mini'

it.each([
  [90_000, 'always', '+1:30', 'plusSign'],
  [-90_000, 'always', '-1:30', 'minusSign'],
  [-90_000, 'never', '1:30', 'integer'],
  [90_000, 'auto', '1:30', 'integer'],
])('shows %d with the sign %s', (value, signDisplay, text, firstType) => {
  const core = strictCore([clock])
  const parts = core.clockToParts(value, { signDisplay })
  expect([core.clock(value, { signDisplay }), joined(parts), parts[0].type]).toEqual([text, text, firstType])
})

it('mini points to the full plugin', () => {
  expect(() => strictCore([mini]).clock(0, { signDisplay: 'always' })).toThrow('the full timewords/clock')
})
