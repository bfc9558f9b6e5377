import { expect, it } from 'vitest'
import { tableOf } from '../../../tests/support'
import { packCalendar, packDurations, packRelative } from './pack'

/** The German table, with one text replaced. */
const germanWith = (cldr, ours) => JSON.parse(JSON.stringify(tableOf('de')).replaceAll(cldr, ours))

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
