import fc from 'fast-check'
import { expect, it } from 'vitest'
import { byTag } from '../../../locales/generator/languages'
import { strictCore, tableOf } from '../../../tests/support'
import { TimewordsError } from '../../core/src'
import { parse } from '.'

const core = strictCore([parse])
const withTables = strictCore([parse])
for (const locale of Object.keys(byTag('durations'))) withTables.addLocale(tableOf(locale))

const MACHINE_TEXTS = [
  '1h30m45.5s',
  '-P1Y2M3DT4H5M6.5S',
  '1 year -2 mons +04:05:06',
  '-1 23:59:59.5',
  '1.02:03:04',
  '1,234.5e3 ms',
  `5'30"`,
  '1 1/2 h',
]

const VALID = Object.entries(byTag('durations')).flatMap(([locale, { examples }]) =>
  Object.keys(examples).map((text) => [locale, text]),
)

const anyValid = fc.oneof(
  fc.constantFrom(...VALID),
  fc.tuple(fc.constantFrom('en', 'de', 'fr', 'es'), fc.constantFrom(...MACHINE_TEXTS)),
)

const anyInsert = fc.oneof(
  fc.constantFrom(...'019 .,:/-+e\'"½\u200e\u0301'),
  fc.string({ unit: 'binary', maxLength: 2 }),
)

/** Deletes, replaces, repeats or moves a stretch of a text. */
const anyMutation = fc
  .tuple(fc.nat(3), fc.nat(), fc.nat(8), anyInsert, fc.nat(200))
  .map(([kind, place, size, insert, times]) => (text) => {
    const start = place % (text.length + 1)
    const [before, stretch, after] = [
      text.slice(0, start),
      text.slice(start, start + size),
      text.slice(start + size),
    ]
    return [
      before + after,
      before + insert + after,
      before + stretch.repeat(times) + after,
      stretch + before + after,
    ][kind].slice(0, 1010)
  })

it('gives a mutation of valid text a finite value, or a TimewordsError that points into it', () => {
  fc.assert(
    fc.property(
      fc.noBias(anyValid),
      fc.array(fc.noBias(anyMutation), { minLength: 1, maxLength: 3 }),
      ([locale, valid], mutations) => {
        const text = mutations.reduce((changed, mutate) => mutate(changed), valid)
        const { ok, error } = withTables.tryParseDuration(text, { locale })
        if (ok) expect(Number.isFinite(withTables.toMilliseconds(text, { locale }))).toBe(true)
        else
          expect(error instanceof TimewordsError && error.index >= 0 && error.index <= text.length).toBe(true)
      },
    ),
    { numRuns: fc.readConfigureGlobal().numRuns * 8 },
  )
})

it('gives any string a finite value, or a TimewordsError that points into it', () => {
  const pieces = [
    '1',
    '30',
    '000',
    '.',
    ',',
    ':',
    '/',
    '-',
    '+',
    ' ',
    ' ',
    'h',
    'm',
    'M',
    's',
    'd',
    'P',
    'T',
    'and',
    'a',
    'half',
    '½',
    '٣',
    'y',
    'saa',
    '\u200e',
    "'",
  ]
  const likely = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((chosen) => chosen.join(''))
  const options = fc.record({
    locale: fc.constantFrom('en', 'es', 'fr', 'ar', 'sw', 'my', 'ti'),
    clock: fc.constantFrom(undefined, 'h:mm'),
  })
  fc.assert(
    fc.property(fc.oneof(likely, likely, fc.string({ unit: 'binary' })), options, (text, options) => {
      const { ok, value, error } = core.tryParseDuration(text, options)
      if (ok) expect(Object.values(value).every(Number.isFinite)).toBe(true)
      else
        expect(error instanceof TimewordsError && error.index >= 0 && error.index <= text.length).toBe(true)
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 20 },
  )
})
