import type allPlugins from '@timewords/all'
import type { Flags } from './flags'

export interface Command {
  usage: string
  summary: string
  flags: Flags
  /** A good input, on which the options are tried before any real one is read. Empty if none is sure to be good. */
  sample: string
  /** The name of an option that is given as the last argument. */
  lastArgument?: string
  /** Makes one input of several arguments, where a space between them would not do. */
  join?(words: string[]): string
  /** The library checks the options, so they are passed on untyped. */
  run(core: typeof allPlugins, input: string, options: Record<string, never>): string
}
