import { readFileSync } from 'node:fs'
import { core } from '@timewords/core'
import { clock } from '@timewords/plugin-clock'
import { date } from '@timewords/plugin-date'
import { humanize } from '@timewords/plugin-humanize'
import { parse } from '@timewords/plugin-parse'
import { relative } from '@timewords/plugin-relative'
import { expect, it } from 'vitest'
import { plainSpaces, tableOf, withIntl } from '../../../tests/support'
import * as functions from '.'

it('has every method of the full plugins', () => {
  const methods = [humanize, relative, clock, parse, date].flatMap((plugin) => plugin.methods)
  expect(Object.keys(functions).sort()).toEqual([...methods, 'addLocale'].sort())
})

const examples = [
  ...readFileSync(`${import.meta.dirname}/index.ts`, 'utf8').matchAll(/^ \* (\w+\(.*) \/\/ (.+)$/gm),
]

it.each(examples.map(([, call, result]) => [call, result]))(
  '%s gives %s, as its TSDoc says',
  (call, expected) => {
    const evaluate = (code) =>
      new Function(...Object.keys(functions), `return ${code}`)(...Object.values(functions))
    const result = evaluate(call)
    expect(typeof result === 'string' ? plainSpaces(result).replace(/\u2009/g, ' ') : result).toEqual(
      evaluate(expected),
    )
  },
)

it("uses the default core's tables, and adds no method to it", async () => {
  functions.addLocale(tableOf('ka'))
  core.addLocale(tableOf('is'))
  const texts = await withIntl(undefined, () =>
    ['ka', 'is'].map((locale) => functions.humanize({ days: 2 }, { locale })),
  )
  expect([texts, 'humanize' in core]).toEqual([['2 დღე', '2 dagar'], false])
})
