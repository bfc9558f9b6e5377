import { once } from 'node:events'
import allPlugins from '@timewords/all'
import { type Locale, TimewordsError } from '@timewords/core'
import { zoneOf } from '@timewords/time/calendar/zone'
import { version } from '../../../package.json'
import { COMMANDS, DEFAULT_COMMAND } from './commands'
import { kebab, readArguments } from './flags'
import { helpFor } from './help'
import { joinArguments } from './inputs'
import { readLines } from './lines'
import { COMMON_FLAGS } from './shared-flags'

const BAD_INPUT = 1
const BAD_USAGE = 2

type Convert = (input: string) => string

/** The library's messages name its options and calls. Here they must name flags. */
function inShellTerms(message: string): string {
  return message
    .replace(/\. To specify a positional.*/, '.')
    .replace(/: add it to lazyLocales.*/, ': choose another --locale.')
    .replace('{ epochSeconds }', '@seconds')
    .replace('parseDate', 'parse-date')
    .replace(/, or set the locale and load its table/, ', or set --locale')
    .replace(/\bset (defaultUnit|clock|tense)\b/, (_, option) => `set --${kebab(option)}`)
}

/** Returns the result as a line, or nothing after reporting a bad input. */
function attempt(convert: Convert, input: string, place = ''): string | undefined {
  // Decoding replaces the bytes that it cannot read, and what is left of the value must not be guessed at.
  if (input.includes('\ufffd') || input.includes('\0')) {
    console.error(`timewords: ${place}The input is not UTF-8: save or convert it as UTF-8.`)
    return undefined
  }
  try {
    return `${convert(input)}\n`
  } catch (error) {
    if (!(error instanceof TimewordsError)) throw error
    console.error(`timewords: ${place}${inShellTerms(error.message)}`)
    return undefined
  }
}

async function convertLines(convert: Convert): Promise<number> {
  let exitCode = 0
  let lineNumber = 0
  for await (const lines of readLines(process.stdin)) {
    let output = ''
    for (const line of lines) {
      lineNumber++
      const result = line.trim() && attempt(convert, line.trim(), `line ${lineNumber}: `)
      if (result === undefined) exitCode = BAD_INPUT
      else output += result
    }
    if (!process.stdout.write(output)) await once(process.stdout, 'drain')
  }
  return exitCode
}

/** Flags may come first, but a command's name is not the value of one. */
function commandPosition(args: string[]): number {
  const flags = [...COMMANDS.values()].flatMap((command) => Object.entries(command.flags))
  const takingValues = flags
    .filter(([, flag]) => flag.value && !flag.isAlsoSwitch)
    .map(([name]) => `--${kebab(name)}`)
  return args.findIndex(
    (argument, index) => COMMANDS.has(argument) && !takingValues.includes(args[index - 1]),
  )
}

/** Throws for a bad option or pattern, before any input is waited for. */
function tryOptions(convert: Convert, sample: string): void {
  try {
    convert(sample)
  } catch (error) {
    const isInSample = error instanceof TimewordsError && sample === '' && error.index === 0
    if (!isInSample) throw error
  }
}

async function dispatch(args: string[]): Promise<number> {
  const position = commandPosition(args)
  const named = COMMANDS.get(args[position])
  const command = named ?? DEFAULT_COMMAND
  const given = args
    .filter((_, index) => index !== position)
    .map((argument) => (argument === '-h' ? '--help' : argument))
  const { options, positionals } = readArguments(given, { ...command.flags, ...COMMON_FLAGS })
  if (options.help || options.version) {
    console.log(options.help ? helpFor(command) : version)
    return 0
  }

  if (command.lastArgument) options[command.lastArgument] = positionals.pop()
  const core = allPlugins.with({ onError: 'throw' })
  // Without a table, Intl may still have the language; the sample shows whether it does.
  if (options.locale) await core.loadLocale([options.locale as Locale].flat()[0]).catch(() => {})
  const convert: Convert = (input) => command.run(core, input, options as Record<string, never>)
  zoneOf(options.timeZone as string | undefined)
  tryOptions(convert, command.sample)

  if (positionals.length > 0 && positionals.join() !== '-') {
    const result = attempt(convert, (command.join ?? joinArguments)(positionals))
    process.stdout.write(result ?? '')
    return result ? 0 : BAD_INPUT
  }
  if (!process.stdin.isTTY) return convertLines(convert)
  console.error(helpFor(command))
  return BAD_USAGE
}

/** Runs the command line and returns its exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (!(error instanceof TimewordsError) && !code?.startsWith('ERR_PARSE_ARGS')) throw error
    console.error(`timewords: ${inShellTerms(message)} See timewords --help.`)
    return BAD_USAGE
  }
}
