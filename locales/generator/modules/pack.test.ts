import { expect, it } from 'vitest'
import { BUILT_IN_LOCALES, tableOf } from '../../../tests/support'
import { builtInRelative } from '../../src/built-in/relative'
import { builtInUnits } from '../../src/built-in/units'
import { packCalendar, packDurations, packRelative } from './pack'

/** The German table, with one text replaced. */
const germanWith = (cldr, ours) => JSON.parse(JSON.stringify(tableOf('de')).replaceAll(cldr, ours))

it.each(BUILT_IN_LOCALES)('the built-in %s has the long units and phrases of its table', (tag) => {
  const textsOf = ({ plural, units, relative }) =>
    [units, relative.past, relative.future]
      .flatMap(({ long }) => Object.values(long))
      .flatMap((forms) => [0, 1, 1.5, 2, 5, 21].map((count) => forms[plural(count)] ?? forms.other ?? forms))
  expect(textsOf({ ...builtInUnits(tag), ...builtInRelative(tag) })).toEqual(textsOf(tableOf(tag)))
})

it('passes a corrected word on to the built-in table', () => {
  expect(packDurations(germanWith('Std.', 'St.'))[1]).toContain('; St.;')
  expect(packRelative(germanWith('gestern', 'gester'))[0]).toContain('|gester|')
  expect(packCalendar(germanWith('Januar', 'Jänner')).months).toMatch(/^Jänner Februar /)
})

it('refuses a word that would not expand to the same', () => {
  expect(() => packDurations(germanWith('{0} Jahre"', 'Jahre {0}"'))).toThrow('"Jahre {0}"')
  expect(() => packRelative(germanWith('vor {0} Jahren', 'vor {0} Jahre'))).toThrow('the future has')
  expect(() => packCalendar(germanWith('Januar', 'Erster Monat'))).toThrow('"Erster Monat"')
})
