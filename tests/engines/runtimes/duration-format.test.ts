import { execFileSync } from 'node:child_process'
import { tmpdir } from 'node:os'
import { expect, it } from 'vitest'
import { MODERN_LOCALES } from '../../support/locales'
import { fromEngines } from '../support'

const SCRIPT = `
import core from 'timewords/all'
const DURATIONS = [{ hours: 2, minutes: 30 }, { days: 1, hours: 21, minutes: 5, seconds: 2 }]
const differing = ['long', 'short', 'narrow'].map((style) =>
  ${JSON.stringify(MODERN_LOCALES)}.filter((locale) =>
    DURATIONS.some((fields) =>
      core.humanize(fields, { locale, formatStyle: style }) !== new Intl.DurationFormat(locale, { style }).format(fields))))
console.log(JSON.stringify(differing))`

it("formatStyle is the native Intl.DurationFormat's style, but for the documented refinements", () => {
  const node26 = ['--yes', '--prefix', tmpdir(), 'node@26.10.0']
  const output = execFileSync('npx', [...node26, '--input-type=module', '-e', SCRIPT], {
    cwd: fromEngines('.'),
  })
  // Long Japanese has no spaces; a narrow Amharic hour and Cherokee day would read as smaller units.
  expect(JSON.parse(output)).toEqual([['ja'], [], ['am', 'chr']])
})
