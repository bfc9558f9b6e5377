/** The kind of an error. The meaning of a code never changes, so your program can depend on it. */
export type ErrorCode =
  | 'invalid-duration'
  | 'invalid-date'
  | 'invalid-locale'
  | 'invalid-option'
  | 'load-failed'
  | 'syntax'
  | 'unknown-unit'
  | 'missing-unit'
  | 'ambiguous'
  | 'out-of-range'
  | 'too-long'

/**
 * The error class of timewords. Check its `code` to find out what went wrong.
 *
 * @example
 * const result = core.tryParseDuration('1:30')
 * !result.ok && result.error instanceof TimewordsError // true
 * !result.ok && result.error.code // "ambiguous"
 */
export class TimewordsError extends Error {
  /** The kind of error. The message may change between releases, but the code does not. */
  declare readonly code: ErrorCode
  /** For a parser's error, the position of the problem in the text, counted from 0. */
  declare readonly index?: number
  /** For `load-failed`, the original error. */
  declare readonly cause?: unknown

  /** Creates an error. A plugin can throw it, or pass it to `this.report`. */
  constructor(code: ErrorCode, message: string, details?: { index?: number; cause?: unknown }) {
    super(message)
    Object.assign(this, { name: 'TimewordsError', code }, details)
  }
}

const MAX_SHOWN = 80

/** JSON has no NaN and no bigint. Text and lists are cut first, since only their start is shown. */
const forMessage = (_: string, value: unknown) =>
  typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))
    ? String(value)
    : ((value as string)?.slice?.(0, MAX_SHOWN) ?? value)

/** Shows any value in a message, briefly and without ever throwing. */
export function show(value: unknown): string {
  let text: string = typeof value
  try {
    const json = text === 'string' || text === 'object' ? JSON.stringify(value, forMessage) : 'null'
    // An invalid date's JSON is null too.
    text = json === 'null' ? String(value) : json
  } catch {
    // A circular object is named by its type.
  }
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text
}

/** The error for a value that cannot be used, with what to use instead. */
export function invalid(
  kind: 'duration' | 'date' | 'locale' | 'option',
  value: unknown,
  expected: string,
  name: string = kind,
): TimewordsError {
  return new TimewordsError(`invalid-${kind}`, `Invalid ${name} ${show(value)}: use ${expected}.`)
}

export function rejectOption(name: string, value: unknown, expected: string): never {
  throw invalid('option', value, expected, name)
}

/** For something that may be valid, but that the plugins of the core do not provide. */
export function requirePlugin(what: string, plugin: string): never {
  throw new TimewordsError('invalid-option', `Cannot use ${what}: add ${plugin}.`)
}

export function loadFailed(what: string, cause: unknown): TimewordsError {
  return new TimewordsError('load-failed', `Could not load ${what} (${cause}): try again.`, { cause })
}
