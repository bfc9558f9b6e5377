import type { Command } from './command'
import { COMMANDS, DEFAULT_COMMAND } from './commands'
import { kebab } from './flags'
import { COMMON_FLAGS } from './shared-flags'

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length))
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n')
}

export function helpFor(command: Command): string {
  const flags = Object.entries({ ...command.flags, ...COMMON_FLAGS })
  const others = [...COMMANDS.values()].filter((other) => other !== DEFAULT_COMMAND)
  const sections = [
    `Usage: timewords ${command.usage} [options]`,
    `${command.summary}\nWithout a value, it reads one a line from standard input.`,
    `Options:\n${columns(flags.map(([name, flag]) => [`--${kebab(name)} ${flag.value ?? ''}`, flag.help]))}`,
  ]
  if (command === DEFAULT_COMMAND && others.length > 0) {
    sections.push(
      `Other commands, each with its own --help:\n${columns(others.map((other) => [other.usage, other.summary]))}`,
    )
  }
  return sections.join('\n\n')
}
