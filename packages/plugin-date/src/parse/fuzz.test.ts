import { TimewordsError } from '@timewords/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { anyInstant, strictCore, tableOf } from '../../../../tests/support'
import { date } from '..'

const core = strictCore([date], { now: '2026-06-15T12:00Z' })
for (const tag of ['fr', 'fa', 'ka', 'zh-Hant']) core.addLocale(tableOf(tag))

const LOCALES = ['en', 'fr', 'ru', 'ar-EG', 'ka', 'zh-Hant', 'fa-u-ca-persian', 'th-u-ca-buddhist']
const PATTERNS = [
  ['unicode', 'EEEE, do MMMM yyyy h:mm:ss.SSS a XXX'],
  ['unicode', 'yyyyMMddHmmss'],
  ['unicode', 'Pp'],
  ['unicode', 'PPPPpp'],
  ['unicode', 'QQQ yy EEE'],
  ['unicode', "RRRR-'W'II-i K B"],
  ['unicode', 'y DDD G'],
  ['date-fns', 'Y wo e, T'],
  ['moment', 'YYYYYY-[W]WW dd'],
  ['moment', 'X Z'],
]
const SCRAPS = [
  ...'0 9 00 53 999999 - + . , / : z ½ ² ٣ 月 😀 \ud800 \u200f \u0301 pm sep __proto__'.split(' '),
  ' ',
  '',
]

/** Each replaces up to three characters, at a place given as a share of the text. */
const anyEdits = fc.array(fc.tuple(fc.noBias(fc.nat(100)), fc.nat(3), fc.constantFrom(...SCRAPS)), {
  minLength: 1,
  maxLength: 3,
})

function mutate(text, [percent, length, scrap]) {
  const at = Math.floor((text.length * percent) / 100)
  return text.slice(0, at) + scrap + text.slice(at + length)
}

function attempt(call) {
  try {
    return call()
  } catch (error) {
    if (!(error instanceof TimewordsError)) throw error
    return error
  }
}

it('a mutated date is read as a real one, or refused with its position', () => {
  const outcomes = new Set()
  fc.assert(
    fc.property(
      anyInstant,
      fc.constantFrom(...LOCALES),
      fc.constantFrom(...PATTERNS),
      anyEdits,
      (epochMs, locale, [dialect, pattern], edits) => {
        const options = { locale, dialect }
        const text = edits.reduce(mutate, core.formatDate(epochMs, pattern, options))
        const result = attempt(() => core.parseDate(text, pattern, options))
        outcomes.add(result.code ?? 'read')
        if (result instanceof Date) expect(result.getTime(), text).not.toBeNaN()
        else expect(result.index >= 0 && result.index <= text.length, result.message).toBe(true)
        const converted = attempt(() =>
          core.convertDate(text, pattern, pattern, { ...options, yearConverter: Number }),
        )
        if (typeof converted === 'string') expect(converted).not.toMatch(/NaN|undefined/)
      },
    ),
    { numRuns: fc.readConfigureGlobal().numRuns * 4 },
  )
  expect([...outcomes]).toEqual(expect.arrayContaining(['read', 'syntax', 'invalid-date']))
})

/** Stands in for time: each comparison of text counts one, and each match its length. */
function workOf(call) {
  const { startsWith } = String.prototype
  const { exec } = RegExp.prototype
  let work = 0
  String.prototype.startsWith = function (...args) {
    work++
    return startsWith.apply(this, args)
  }
  RegExp.prototype.exec = function (text) {
    const match = exec.call(this, text)
    work += 1 + (match?.[0].length ?? 0)
    return match
  }
  try {
    attempt(call)
  } finally {
    Object.assign(String.prototype, { startsWith })
    Object.assign(RegExp.prototype, { exec })
  }
  return work
}

it('work grows no faster than the text', () => {
  for (const [dialect, pattern] of PATTERNS) {
    const valid = core.formatDate(0, pattern, { dialect })
    for (const scrap of ['1', ' ', '.', 'a', '-', 'é', '1 ']) {
      for (const at of [0, valid.length >> 1, valid.length]) {
        const workFor = (length) => {
          const text = valid.slice(0, at) + ''.padEnd(length, scrap) + valid.slice(at)
          return workOf(() => core.parseDate(text, pattern, { dialect }))
        }
        const [, half, whole] = [450, 450, 900].map(workFor)
        expect(whole, `${pattern} with ${scrap} at ${at}`).toBeLessThanOrEqual(2 * half)
      }
    }
  }
})
