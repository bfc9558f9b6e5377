import { expect, it } from 'vitest'
import { isSame } from '../generator/cldr'
import { correctedData } from './correction'

const lists = import.meta.glob(['./*.ts', '!./*.test.ts'], { eager: true })
const all = Object.values(lists).flatMap(({ corrections = [] }) =>
  corrections.map((correction) => ({
    ...correction,
    others: corrections.filter((c) => c !== correction),
    corrections,
  })),
)

it.each(all)(
  'CLDR still needs the correction of $cldr in $locale',
  ({ locale, file, corrections, others }) => {
    const isNeeded = !isSame(correctedData(corrections, file, locale), correctedData(others, file, locale))
    expect(isNeeded, 'This correction changes nothing. If CLDR has mended the slip, delete it.').toBe(true)
  },
)
