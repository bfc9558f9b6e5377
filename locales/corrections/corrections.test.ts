import { expect, it } from 'vitest'
import { correctedData } from './correction'

const modules = import.meta.glob(['./*.ts', '!./*.test.ts'], { eager: true })
const lists = Object.entries(modules).filter(([, { corrections }]) => corrections)

it.each(lists)('CLDR still needs every correction in %s', (_, { corrections }) => {
  const used = new Set()
  for (const source of new Set(corrections.map(({ file, locale }) => `${file} ${locale}`))) {
    correctedData(corrections, ...source.split(' '), used)
  }
  const idle = corrections.filter((correction) => !used.has(correction))
  expect(idle, 'These change nothing. If CLDR has mended the slip, delete its correction.').toEqual([])
})
