/** A plural category of Unicode CLDR. English uses `one` and `other`. */
export type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other'

/**
 * One pattern, or a pattern for each plural category that needs its own. `{0}` is replaced by the number.
 * `fraction` is used for numbers with decimals, in languages that have no separate category for them.
 */
export type PluralForms =
  string | ({ other: string; fraction?: string } & { [Category in PluralCategory]?: string })

/** A value for each width. A missing `narrow` falls back to `short`, and a missing `short` falls back to `long`. */
export type ByWidth<Value> = { long: Value; short?: Value; narrow?: Value }
