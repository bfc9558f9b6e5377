import { parseArgs } from 'node:util'
import { rejectOption } from '@timewords/core/errors'

export interface Flag {
  /** What the value looks like in the help. A flag without one is a switch. */
  value?: string
  help: string
  /** Turns the text into the option's value. The library checks it. */
  read?(text: string): unknown
  /** Whether it may be given several times. The option is then the list of its values. */
  repeats?: boolean
  /** Whether it may also stand alone, as a switch. The next argument is then its value only if that has `{0}`. */
  isAlsoSwitch?: boolean
}

/** Keyed by the option's name: `maxUnits` is `--max-units`. */
export type Flags = Record<string, Flag>

export const asList = (text: string) => text.split(',').map((item) => item.trim())

export function asJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return rejectOption('JSON', text, 'an object with double quotes, such as {"hours":2}')
  }
}

export const kebab = (name: string) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)

/** No argument can hold a NUL, so it can hide the sign of `-90` or `-PT1S` from `parseArgs`. */
const hideSign = (argument: string) => (/^-([\d.,]|P[T\d])/i.test(argument) ? `\0${argument}` : argument)
const restoreSign = (argument: string) => argument.replace('\0', '')

export function readArguments(args: string[], flags: Flags) {
  const config = Object.entries(flags).map(([name, flag]) => [
    kebab(name),
    { type: flag.value ? 'string' : 'boolean', multiple: flag.repeats ?? false },
  ])
  const switches = Object.keys(flags).flatMap((name) => (flags[name].isAlsoSwitch ? `--${kebab(name)}` : []))
  const withValue = (argument: string, index: number) =>
    switches.includes(argument) && !/\{0\}|^(true|false)$/.test(args[index + 1])
      ? `${argument}=true`
      : argument
  const { values, positionals } = parseArgs({
    args: args.map(withValue).map(hideSign),
    options: Object.fromEntries(config) as Record<string, { type: 'string' | 'boolean' }>,
    allowPositionals: true,
  })
  const options: Record<string, unknown> = {}
  for (const [name, { read = String }] of Object.entries(flags)) {
    const value = values[kebab(name)]
    const readOne = (given: unknown) => (typeof given === 'string' ? read(restoreSign(given)) : given)
    if (value !== undefined) options[name] = Array.isArray(value) ? value.map(readOne) : readOne(value)
  }
  return { options, positionals: positionals.map(restoreSign) }
}
