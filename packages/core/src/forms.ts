/** CLDR's plural categories. */
export type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other'

/**
 * One pattern, or a pattern for each plural category that needs its own. `{0}` stands for the number.
 * `fraction` is for every count that is not whole, in a language whose categories do not tell those apart.
 */
export type PluralForms =
  string | ({ other: string; fraction?: string } & { [Category in PluralCategory]?: string })

/** A missing `narrow` falls back to `short`, and a missing `short` to `long`. */
export type ByWidth<Value> = { long: Value; short?: Value; narrow?: Value }
