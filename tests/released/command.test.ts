import { describe, expect, it } from 'vitest'
import { SETTINGS, TRIALS } from './options'
import { COMMAND_LINES, COMMANDS } from './record'
import { all, asText, callsOf, kebab, load, node, recorded } from './support'

const core = all.with(SETTINGS)
const timewords = (args, input) => node([load('timewords/package.json').bin.timewords, ...args], input)
const printed = (args, input) => recorded(timewords(args, input).stdout.trim())

const flagsFor = (options) =>
  Object.entries(options).flatMap(([name, value]) => [
    `--${kebab(name)}`,
    ...(value === true ? [] : [asText(value)]),
  ])

/** A flag hands its value on to the library, so one call that shows its effect is enough, and spares processes. */
function tellingCall(method, option) {
  const { args, beside } = TRIALS[method][option]
  let without
  try {
    without = recorded(core[method](...args, beside))
  } catch {
    // Then any result is the option's effect.
  }
  return callsOf(method, option).find(({ result }) => result !== without)
}

describe.each(COMMANDS)('timewords $command', ({ command, method, options: names }) => {
  it.each(names)('has the flag for %s', (option) => {
    const { args, options, result } = tellingCall(method, option)
    const now = command === 'relative' && { now: SETTINGS.now }
    expect(printed([command, ...args, ...flagsFor({ ...now, ...options })])).toBe(String(result))
  })
})

it.each(COMMAND_LINES)('timewords %j', (args, expected) => {
  expect(printed(args)).toEqual(typeof expected === 'string' ? expected : expect.stringMatching(expected))
})

it('reads standard input, and exits with 1 for a bad value and 2 for a bad flag', () => {
  expect(timewords([], '1000\nnever\n2h\n')).toMatchObject({ stdout: '1 second\n2 hours\n', status: 1 })
  expect(timewords(['1000', '--max-units', '0']).status).toBe(2)
})
