import fc from 'fast-check'
import { expect, it } from 'vitest'
import { MODERN_LOCALES, strictCore, withIntl } from '../../../../tests/support'
import { parse } from '..'
import { ENGLISH_UNITS } from '../vocabulary/english'

const core = strictCore([parse], { onError: () => {} })

function outcome(text, locale) {
  const { value, error } = core.tryParseDuration(text, { locale })
  return value ?? error.code
}

// The short cut takes no text that starts with a space, so that leads to the full reader.

const anyShorthand = fc
  .array(
    fc.tuple(
      fc.oneof(fc.nat(2000), fc.nat(2e8)),
      fc.constantFrom('', ' '),
      fc.constantFrom('y', 'mo', 'w', 'd', 'h', 'm', 's', 'ms', 'us', 'a', 'min', 'saa', 'x'),
      fc.constantFrom('', ' '),
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((terms) => terms.flat().join(''))

it('reads the same by the short cut as in full', () => {
  fc.assert(
    fc.property(anyShorthand, fc.constantFrom('en', 'es', 'de', 'tr', 'sw', 'ha'), (text, locale) => {
      expect(outcome(text, locale)).toEqual(outcome(` ${text}`, locale))
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 4 },
  )
})

it('totals the same by the short cut as in full', () => {
  fc.assert(
    fc.property(anyShorthand, (text) => {
      if (core.tryParseDuration(text).ok)
        expect(core.toMilliseconds(text)).toBe(core.toMilliseconds(` ${text}`))
      else expect(() => core.toMilliseconds(text)).toThrow()
    }),
  )
})

it('takes the short cut only for names that no locale gives another meaning', () => {
  const texts = ENGLISH_UNITS.flatMap((names) => names.split(' ').filter((name) => name.length <= 4)).flatMap(
    (name) => [`2${name}`, `2 ${name}`],
  )
  for (const locale of [
    ...MODERN_LOCALES,
    'ku',
    'mi',
    'en-GB',
    'en-CA',
    'en-AU',
    'en-IN',
    'es-MX',
    'pt-PT',
  ]) {
    const outcomes = (space) => texts.map((text) => [text, outcome(space + text, locale)])
    expect(outcomes(''), locale).toEqual(outcomes(' '))
  }
})

/** The kinds of Intl object that a call makes, on a cold start. */
async function intlUsedBy(call) {
  const made = []
  const spies = ['NumberFormat', 'RelativeTimeFormat', 'ListFormat', 'PluralRules'].map((name) => [
    name,
    new Proxy(Intl[name], { construct: (Format, args) => made.push(name) && new Format(...args) }),
  ])
  await withIntl(Object.fromEntries(spies), call)
  return made
}

it('reads English shorthand without Intl', async () => {
  const made = await intlUsedBy(() => {
    expect(core.toMilliseconds('3d')).toBe(259_200_000)
    expect(core.parseDuration('1 hour 30m', { locale: 'en-GB' })).toEqual({ hours: 1, minutes: 30 })
  })
  expect(made).toEqual([])
})

it("builds another language's vocabulary only once shorthand fails", async () => {
  expect(await intlUsedBy(() => core.toSeconds('3d', { locale: 'pl' }))).not.toContain('RelativeTimeFormat')
  expect(await intlUsedBy(() => core.toSeconds('3 dni', { locale: 'pl' }))).toContain('RelativeTimeFormat')
})

it('still reports a bad locale', () => {
  expect(() => core.with({ onError: 'throw', locale: 'not a tag' }).toMilliseconds('3d')).toThrow(/locale/)
})
