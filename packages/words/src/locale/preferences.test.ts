import { expect, it } from 'vitest'
import { tagsOf } from './preferences'

it.each([
  ['de_DE@calendar=gregorian', 'de-DE-u-ca-gregory'],
  ['ar_SA@calendar=islamic-umalqura;currency=EUR;numbers=latn', 'ar-SA-u-ca-islamic-umalqura-nu-latn'],
  ['am_ET@calendar=ethiopic-amete-alem', 'am-ET-u-ca-ethioaa'],
  ['en_US@fw=mon;hours=h23;rg=gbzzzz', 'en-US-u-fw-mon-hc-h23-rg-gbzzzz'],
  ['zh-Hant_HK@collation=stroke', 'zh-Hant-HK'],
  ['de_DE@calendar=', 'de-DE'],
  ['zh_TW_#Hant', 'zh-Hant-TW'],
  ['zh_HK_#Hans', 'zh-Hans-HK'],
  ['zh__#Hant', 'zh-Hant'],
  ['sr_RS_#Latn_u-fw-mon', 'sr-Latn-RS-u-fw-mon'],
  ['en_US_#u-fw-mon-mu-celsius', 'en-US-u-fw-mon-mu-celsius'],
  ['ja_JP_JP_#u-ca-japanese', 'ja-JP-u-ca-japanese'],
  ['th_TH_#u-nu-thai', 'th-TH-u-nu-thai'],
  ['zh-rTW', 'zh-Hant-TW'],
  ['sr_RS@Latin', 'sr-Latn-RS'],
  ['sr_RS.UTF-8@latin', 'sr-Latn-RS'],
  ['sr@Latn', 'sr-Latn'],
  ['sr_Latn_RS@latin', 'sr-Latn-RS'],
  ['uz_UZ@cyrillic', 'uz-Cyrl-UZ'],
  ['sd_IN@devanagari', 'sd-Deva-IN'],
  ['zh-CHS', 'zh-Hans'],
  ['zh-CHT', 'zh-Hant'],
  ['az-AZ-Cyrl', 'az-Cyrl-AZ'],
  ['de-CH-1996', 'de-CH-1996'],
])('reads %s as %s', (identifier, expected) => {
  expect(tagsOf([identifier, 'it']).map((tag) => tag.full)).toEqual([expected, 'it'])
})

it.each([
  ['*', ['en']],
  ['*, de;q=0.5', ['de', 'en']],
  ['tlh, *;q=0.1', ['tlh', 'en']],
  ['de, *;q=0', ['de']],
  ['it;q=0.1, de_DE@currency=EUR;q=0.5', ['de-DE', 'it']],
])('reads the header %j', (header, expected) => {
  expect(tagsOf(header).map((tag) => tag.full)).toEqual(expected)
})
