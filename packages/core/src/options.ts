import { rejectOption } from './errors'

/**
 * The declaration of one option. The types, the validation, the development warnings, the command-line flags, the
 * element attributes and the component props are all derived from these declarations.
 */
export interface Option<Given = never, Checked = unknown> {
  /** How the value is written in a flag or an attribute. A function cannot be written there. */
  type: 'text' | 'boolean' | 'boolean or text' | 'number' | 'list' | 'duration' | 'json' | 'function'
  /** The allowed values, if there are only a few. */
  values?: readonly string[]
  /** Throws if the value is invalid. Otherwise, returns it in the form that the code uses. */
  check(value: Given, name: string): Checked
}

export type Declarations = Record<string, Option>

/** The options object for a set of declarations. Each option keeps the TSDoc of its declaration. */
export type OptionsOf<Declared extends Declarations> = {
  [Name in keyof Declared]?: Parameters<Declared[Name]['check']>[0] | undefined
}

/** The options that a caller gave, after their checks. */
export type Checked<Declared extends Declarations> = {
  [Name in keyof Declared]?: ReturnType<Declared[Name]['check']>
}

export const choice = <const Value extends string>(values: readonly Value[]): Option<Value, Value> => ({
  type: 'text',
  values,
  check: (value, name) =>
    values.includes(value) ? value : rejectOption(name, value, `one of ${values.join(', ')}`),
})

export const wholeNumber = (min: number, max = Infinity): Option<number, number> => ({
  type: 'number',
  check: (value, name) =>
    typeof value === 'number' && value === Math.floor(value) && value >= min && value <= max
      ? value
      : rejectOption(name, value, `a whole number from ${min} to ${max}`),
})

export const BOOLEAN: Option<boolean, boolean> = {
  type: 'boolean',
  check: (value, name) => (typeof value === 'boolean' ? value : rejectOption(name, value, 'true or false')),
}

export const TEXT: Option<string, string> = {
  type: 'text',
  check: (value, name) => (typeof value === 'string' ? value : rejectOption(name, value, 'a string')),
}

const NO_OPTIONS = {}

/** A number is let through as "no options", so that `values.map(core.humanize)` works. */
export function optionsOf<Options extends object>(options: Options | undefined): Partial<Options> {
  if (options == null || typeof options === 'number') return NO_OPTIONS
  return typeof options === 'object' ? options : rejectOption('options', options, 'an object')
}

/** Checks the declared options among `options`. It visits only those that are given, so a call without any is fast. */
export function checkOptions<Declared extends Declarations>(
  declared: Declared,
  options: object,
  onUndeclared?: (name: string, value: unknown) => void,
): Checked<Declared> {
  if (options === NO_OPTIONS) return NO_OPTIONS
  const checked: Record<string, unknown> = {}
  // `for…in` does not see the getters of a class.
  for (const name in options.constructor === Object ? options : { ...declared, ...options }) {
    const value = (options as Record<string, never>)[name]
    if (value === undefined) continue
    const check = declared[name]?.check
    if (check) checked[name] = check(value, name)
    else onUndeclared?.(name, value)
  }
  return checked as Checked<Declared>
}

/** A cache key that differs wherever one of the `declared` options does. */
export function optionsKey<Declared extends Declarations>(
  declared: Declared,
  checked: Checked<Declared>,
): string {
  let key = ''
  for (const name in checked) {
    const value = checked[name]
    if (!(name in declared)) continue
    // With its length in front, a text cannot spell the name and value of the next option.
    key +=
      typeof value === 'string'
        ? `${name}${value.length}:${value}`
        : name + (typeof value === 'object' ? JSON.stringify(value) : value)
  }
  return key
}
