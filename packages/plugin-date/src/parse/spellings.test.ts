import { createRequire } from 'node:module'
import { describe, expect, it } from 'vitest'
import { byTag } from '../../../../locales/generator/languages'
import { errorOf, strictCore, tableOf } from '../../../../tests/support'
import { date } from '..'

const require = createRequire(import.meta.url)
const moment = require('moment')

const core = strictCore([date], { now: '2010-01-01' })
const coreFor = (locale) => strictCore([date], { locale, now: '2010-01-01' }).addLocale(tableOf(locale))

describe('decimals of a second', () => {
  it.each(['5', '05', '50', '123'])('reads .%s as Moment does', (decimals) => {
    const [text, pattern] = [`2025-06-01 14:30:45.${decimals} +01:00`, 'YYYY-MM-DD HH:mm:ss.SSS Z']
    expect(core.parseDate(text, pattern, { dialect: 'moment' })).toEqual(moment(text, pattern).toDate())
  })

  it.each([
    ['45:5', 'ss:SSS'],
    ['455', 'ssSSS'],
    ['45.', 'ss.SSS'],
    ['45.1234', 'ss.SSS'],
  ])('refuses %j by %j', (text, pattern) => {
    expect(errorOf(() => core.parseDate(text, pattern)).code).toBe('syntax')
  })

  it('converts them', () => {
    expect(core.convertDate('45,5', 'ss,SSSSSS', 'ss.SSS')).toBe('45.500')
  })
})

it.each([
  ...['ru', 'uk', 'be', 'ca', 'da', 'eu', 'fi', 'lt', 'lv', 'fr-CA'].map((tag) => [
    tag,
    tag.toLowerCase(),
    ['L', 'LL', 'LLL'],
  ]),
  ['lv', 'lv', ['L LT']],
  ['zh-Hant', 'zh-tw', ['D MMMM YYYY', 'L dddd']],
  ...['th', 'ta', 'he', 'hi', 'si'].map((tag) => [tag, tag, ['dddd D MMMM YYYY']]),
])('reads in %s what Moment writes in %s by %j', (locale, name, patterns) => {
  const source = coreFor(locale)
  require(`moment/locale/${name}`)
  moment.locale('en')
  for (const pattern of patterns) {
    for (let month = 0; month < 12; month++) {
      const day = moment.utc([2010, month, 14, ...(/LLL|LT/.test(pattern) ? [15, 25] : [])]).locale(name)
      expect(source.parseDate(day.format(pattern), pattern, { dialect: 'moment' })).toEqual(day.toDate())
    }
  }
})

it.each([
  ['ru', '14 февраля 2010 года, 15:25', 'PPPp'],
  ['ru', '14.02.2010 г. 15:25', 'P p'],
  ['de', '14. Februar 2010, 15.25 Uhr', 'PPPp'],
  ['lv', '14.02.2010. 15:25', 'P. p'],
  ['pl', '14 lutego 2010 r., 15:25', 'PPPp'],
])('reads in %s %j by %j', (locale, text, pattern) => {
  expect(coreFor(locale).parseDate(text, pattern)).toEqual(new Date('2010-02-14T15:25Z'))
})

it.each([
  ['lv', '14.02.2010.5', 'P'],
  ['lv', '14.02.2010.', 'dd.MM.yyyy'],
  ['de', '14:02:10', 'P'],
  ['ru', '14 февраля 2010 годами', 'PPP'],
])('refuses in %s %j by %j', (locale, text, pattern) => {
  expect(errorOf(() => coreFor(locale).parseDate(text, pattern)).code).toBe('syntax')
})

it.each(Object.entries(byTag('dateWords')))(
  'reads each spelling that %s lists',
  (locale, { months = {}, weekdays = {} }) => {
    const source = coreFor(locale)
    for (const [month, names] of Object.entries(months))
      for (const name of names) expect(source.parseDate(name, 'MMMM').getUTCMonth() + 1).toBe(Number(month))
    for (const [weekday, names] of Object.entries(weekdays))
      for (const name of names) expect(source.parseDate(name, 'EEEE').getUTCDay()).toBe(Number(weekday))
    expect(tableOf(locale).names.spellings).toBeDefined()
  },
)

it('does not take a Gregorian month for a Persian one', () => {
  expect(errorOf(() => coreFor('hi').parseDate('सितम्बर', 'MMMM', { locale: 'hi-u-ca-persian' })).code).toBe(
    'syntax',
  )
})
