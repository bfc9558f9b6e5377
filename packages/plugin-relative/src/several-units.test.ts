import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { withoutCorrections } from '../../../locales/generator/sections/phrases'
import {
  joined,
  MODERN_LOCALES,
  plainSpaces,
  SAME_CLDR,
  strictCore,
  tableOf,
  withIntl,
} from '../../../tests/support'
import { relative } from '.'

const create = () => strictCore([relative], { now: '2026-06-18T12:00Z', onError() {} })
const withTable = (table) => create().addLocale(table)
const say = (core, moment, locale, options) =>
  plainSpaces(core.relative(moment, { locale, maxUnits: 2, ...options }))

const HOURS_AHEAD = '2026-06-18T14:30Z'
const HOURS_AGO = '2026-06-18T09:30Z'
const YEARS_AHEAD = '2028-10-18T12:00Z'
const YEARS_AGO = '2024-02-18T12:00Z'
const DAYS_AHEAD = '2026-06-21T13:00Z'
const MOMENTS = [HOURS_AHEAD, HOURS_AGO, YEARS_AHEAD, YEARS_AGO, DAYS_AHEAD, '2026-06-15T11:00Z']

it.each([
  ['uz', HOURS_AHEAD, '2 soat 30 daqiqadan keyin'],
  ['kk', HOURS_AHEAD, '2 сағат 30 минуттан кейін'],
  ['ky', YEARS_AHEAD, '2 жыл 4 айдан кийин'],
  ['mn', HOURS_AGO, '2 цаг 30 минутын өмнө'],
  ['hy', DAYS_AHEAD, '3 օր 1 ժամից'],
  ['tk', HOURS_AHEAD, '2 sagat 30 minutdan'],
  ['ta', HOURS_AGO, '2 மணிநேரம் 30 நிமிடங்களுக்கு முன்'],
  ['mr', YEARS_AHEAD, 'येत्या २ वर्षे ४ महिन्यांमध्ये'],
])('in %s only the last unit takes the ending', (locale, moment, expected) => {
  expect(say(withTable(tableOf(locale)), moment, locale)).toBe(expected)
})

it.each([
  ['es-MX', HOURS_AHEAD, 'long', 'dentro de 2 horas y 30 minutos'],
  ['es-MX', YEARS_AHEAD, 'long', 'en 2 años y 4 meses'],
  ['fa', DAYS_AHEAD, 'long', '۳ روز و ۱ ساعت بعد'],
  ['bn', YEARS_AGO, 'long', '২ বছর এবং ৪ মাস আগে'],
  ['th', YEARS_AGO, 'long', '2 ปี และ 4 เดือนที่ผ่านมา'],
  ['sw', HOURS_AGO, 'long', 'saa 2 na dakika 30 zilizopita'],
  ['hu', HOURS_AGO, 'short', '2 órával és 30 perccel ezelőtt'],
  ['sv', YEARS_AGO, 'short', 'för 2 år och 4 mån. sen'],
])('in %s the tense is said once, though the units differ in it', (locale, moment, unitDisplay, expected) => {
  expect(say(withTable(tableOf(locale)), moment, locale, { unitDisplay })).toBe(expected)
})

it('says one unit where no rule is known to be right', () => {
  expect(say(withTable(tableOf('ka')), HOURS_AHEAD, 'ka')).toBe('2 საათში')
})

it('uses long words where the short ones have no place for a second unit', () => {
  const text = say(withTable(tableOf('hu')), '2026-06-15T11:00Z', 'hu', { unitDisplay: 'short' })
  expect(text).toBe('3 nappal és 1 órával ezelőtt')
})

it('says one unit where the plain forms are needed and the source has none', async () => {
  expect(say(withTable({ ...tableOf('uz'), units: undefined }), HOURS_AHEAD, 'uz')).toBe('2 soatdan keyin')

  expect(say(create(), HOURS_AHEAD, 'uz')).toBe('2 soat 30 daqiqadan keyin')
  class NumberFormat extends Intl.NumberFormat {
    constructor(locale, options) {
      if (options?.style === 'unit') throw new RangeError('No units')
      super(locale, options)
    }
  }
  await withIntl({ NumberFormat }, () => expect(say(create(), HOURS_AHEAD, 'uz')).toBe('2 soatdan keyin'))
})

it('gives each count its unit in the parts', () => {
  expect(withTable(tableOf('uz')).relativeToParts(HOURS_AHEAD, { locale: 'uz', maxUnits: 2 })).toEqual([
    { type: 'integer', value: '2', unit: 'hour' },
    { type: 'literal', value: ' soat ' },
    { type: 'integer', value: '30', unit: 'minute' },
    { type: 'literal', value: ' daqiqadan keyin' },
  ])
})

it('keeps the counts in their places beside a dual, which has no number', () => {
  const options = { locale: 'ar-AE', maxUnits: 2 }
  const core = withTable(tableOf('ar-AE'))
  expect(core.relative(HOURS_AGO, options)).toBe('قبل ساعتين و30 دقيقة')
  expect(joined(core.relativeToParts(HOURS_AGO, options))).toBe('قبل ساعتين و30 دقيقة')
})

/** Locales with a rule for their endings, or with an odd unit. */
const IRREGULAR = 'as ba bn cv es-MX fa gu hu hy kk km kn kok ky ml mn mr my ne or si sv sw ta te th tk uz'

it.runIf(SAME_CLDR).each(IRREGULAR.split(' '))(
  '%s is the same from Intl as from a table of its words',
  (locale) => {
    const everything = (core) =>
      ['long', 'short'].flatMap((unitDisplay) =>
        MOMENTS.map((moment) => say(core, moment, locale, { unitDisplay })),
      )
    expect(everything(withTable(withoutCorrections(tableOf(locale))))).toEqual(everything(create()))
  },
)

it.each([
  ['past', HOURS_AGO],
  ['future', HOURS_AHEAD],
])('the docs list the locales that say one unit in the %s', (tense, moment) => {
  const single = MODERN_LOCALES.filter((locale) => {
    const core = withTable(tableOf(locale))
    return say(core, moment, locale) === say(core, moment, locale, { maxUnits: 1 })
  })
  const line = readFileSync('docs/relative.md', 'utf8').match(`- the ${tense}: (.*)`)
  expect(line[1]).toBe(single.join(', '))
})
