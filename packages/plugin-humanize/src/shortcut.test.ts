import fc from 'fast-check'
import { expect, it } from 'vitest'
import { anyMilliseconds, strictCore, tableOf, WIDTHS } from '../../../tests/support'
import { humanize } from '.'

const anyNumber = fc.oneof(
  anyMilliseconds,
  fc.tuple(anyMilliseconds, fc.constantFrom(3, 8, 200, 977)).map(([size, divisor]) => size / divisor),
  fc.double({ min: -9e15, max: 9e15, noNaN: true }),
  fc.constantFrom(999.995, 999.994, 0.005, 0.0049, 59_999.999),
)

it.each(['en', 'fr', 'ru', 'lv', 'he', 'ar-EG', 'ti', 'ha', 'ja'])(
  'in %s, the shortcut says what the general path says',
  (locale) => {
    const core = strictCore([humanize], { locale }).addLocale(tableOf(locale))
    fc.assert(
      fc.property(anyNumber, fc.constantFrom(...WIDTHS, undefined), (milliseconds, formatStyle) => {
        expect(core.humanize(milliseconds, { formatStyle })).toBe(
          core.humanize(milliseconds, { formatStyle, zeros: 'omit' }),
        )
      }),
    )
  },
)
