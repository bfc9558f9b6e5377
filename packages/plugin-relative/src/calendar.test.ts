import { expect, it } from 'vitest'
import { errorOf, strictCore, tableOf, withIntl } from '../../../tests/support'
import { relative } from '.'

// A Thursday.
const create = () => strictCore([relative], { now: '2026-06-18T12:00:00Z' })
const core = create()

const CASES = [
  ['2026-06-17T23:59Z', {}, 'yesterday at 11:59 PM'],
  ['2026-06-07T00:05Z', {}, 'last Sunday at 12:05 AM'],
  ['2026-06-06T10:00Z', {}, 'June 6'],
  ['2026-06-27T10:00Z', {}, 'next Saturday at 10:00 AM'],
  ['2026-06-28T10:00Z', {}, 'June 28'],
  ['2026-06-28', { locale: 'en-GB' }, 'next Sunday'],
  ['2026-06-28', { locale: 'en-u-fw-mon' }, 'next Sunday'],
  ['2027-06-28T10:00Z', {}, 'June 28, 2027'],
  ['2026-06-18T00:30Z', { hourCycle: 'h11' }, 'today at 0:30 AM'],
  ['2026-06-18T00:30Z', { hourCycle: 'h24' }, 'today at 24:30'],
  ['2026-06-18T15:30Z', { locale: 'en-u-hc-h23' }, 'today at 15:30'],
  ['2026-06-09T11:05Z', { locale: 'es' }, 'el martes pasado a las 11:05'],
  ['2026-06-19T13:05Z', { locale: 'es', hourCycle: 'h12' }, 'mañana a la 1:05 p. m.'],
  ['2026-06-17T15:32Z', { locale: 'de' }, 'gestern um 15:32'],
  [
    '2026-06-22T03:04:05Z',
    { template: '$& {weekday} {hour:2}.{minute}.{second:3} { } {time}' },
    '$& Monday 03.4.005 { } 3:04 AM',
  ],
]

it.each(CASES)('%s with %j is %j, with Intl and without', async (moment, options, expected) => {
  expect(core.calendar(moment, options)).toBe(expected)
  expect(await withIntl(undefined, () => core.calendar(moment, options))).toBe(expected)
})

it('prints the weekday and date where it has no phrases, and the phrases once it has a table', () => {
  const say = (source) => source.calendar('2026-06-22T15:32Z', { locale: 'fr' })
  expect(say(core)).toBe('lundi 22 juin à 15:32')
  expect(say(create().addLocale(tableOf('fr')))).toBe('lundi prochain à 15:32')
})

it.each([
  ['da', '2026-06-15', 'mandag 15. juni'],
  ['da', '2026-06-22', 'på mandag'],
  ['ko', '2026-06-17T15:05Z', '어제 오후 3:05'],
])('with the %s table, %s is %j', (locale, moment, expected) => {
  expect(create().addLocale(tableOf(locale)).calendar(moment, { locale })).toBe(expected)
})

it('does not put yesterday into a date\'s "on", nor take bare signs for a language', () => {
  expect(core.calendar('2026-06-17T15:05Z', { locale: 'hi' })).toBe('कल, 3:05 pm')
  expect(errorOf(() => core.relative(0, { locale: 'ff' })).code).toBe('invalid-locale')
})

it('keeps the Spanish article with a table too', () => {
  expect(create().addLocale(tableOf('es')).calendar('2026-06-22T01:05Z', { locale: 'es' })).toBe(
    'el próximo lunes a la 1:05',
  )
})

it.each([
  { template: '{year}' },
  { template: '{constructor}' },
  { template: '{minute:99}' },
  { template: 5 },
  { time: 'no' },
  { hourCycle: 24 },
])('%j throws', (options) => {
  expect(errorOf(() => core.calendar(0, options)).code).toBe('invalid-option')
})
