import { rejectOption } from './errors'

/** Throws for a value that only the full plugin accepts. */
export type RequireFull = (name: string, value: unknown) => never

const MINI_SETTINGS = ['locale', 'timeZone', 'now']

/**
 * What `checkOptions` does in a mini plugin with an option that is not declared. Ignoring it could give other text
 * than the full plugin gives, so it throws.
 */
export const rejectUndeclared =
  (declared: object, fullOptions: readonly string[], requireFull: RequireFull) =>
  (name: string, value: unknown): void => {
    if (MINI_SETTINGS.includes(name)) return
    if (fullOptions.includes(name)) requireFull(name, value)
    rejectOption('option', name, `one of ${MINI_SETTINGS.concat(Object.keys(declared)).join(', ')}`)
  }

/** Whether a full plugin might read a value that its mini plugin does not. Text without a digit is bad for both. */
export const mayBeReadable = (value: unknown): unknown =>
  typeof value === 'object' ? value : typeof value !== 'symbol' && /\d/.test(value as string)
