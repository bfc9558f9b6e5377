import type { Command } from './command'
import { COMMANDS, DEFAULT_COMMAND } from './commands'
import { kebab } from './flags'
import { COMMON_FLAGS } from './shared-flags'

const LINE_WIDTH = 100

/** Two columns. The text on the right wraps at its spaces. */
function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length))
  const line = new RegExp(`\\S.{0,${LINE_WIDTH - width - 5}}(?= |$)`, 'g')
  const wrap = (text: string) => text.match(line)?.join(`\n${' '.repeat(width + 4)}`)
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${wrap(right)}`).join('\n')
}

export function helpFor(command: Command): string {
  const flags = Object.entries({ ...command.flags, ...COMMON_FLAGS })
  const others = [...COMMANDS.values()].filter((other) => other !== DEFAULT_COMMAND)
  const sections = [
    `Usage: timewords ${command.usage} [options]`,
    `${command.summary}\nIf you pass no value, it reads one value per line from standard input.`,
    `Options:\n${columns(flags.map(([name, flag]) => [`--${kebab(name)} ${flag.value ?? ''}`, flag.help]))}`,
  ]
  if (command === DEFAULT_COMMAND && others.length > 0) {
    sections.push(
      `Other commands, each with its own --help:\n${columns(others.map((other) => [other.usage, other.summary]))}`,
    )
  }
  return sections.join('\n\n')
}
