import { type MaybeRef, type MaybeRefOrGetter, toValue, unref } from 'vue'

/** An options object whose fields may be refs. You can also pass a ref or a getter of that object. */
export type MaybeReactive<Options> = MaybeRefOrGetter<{ [Name in keyof Options]: MaybeRef<Options[Name]> }>

/** The deepest option is `labels`, whose units have plural forms. */
const OPTION_DEPTH = 2

/** Copies lists and plain objects. Reading all their entries is what makes Vue follow a change inside them. */
function snapshot(value: unknown, depth: number): unknown {
  if (!value || depth === 0) return value
  if (Array.isArray(value)) return value.map((entry) => snapshot(entry, depth - 1))
  if (Object.getPrototypeOf(value) !== Object.prototype) return value
  return Object.fromEntries(Object.entries(value).map(([name, entry]) => [name, snapshot(entry, depth - 1)]))
}

/** A field is never taken for a getter, since `now` and `onComplete` are functions in their own right. */
export function optionsNow<Options>(options: MaybeReactive<Options> | undefined): Options {
  const entries = Object.entries(toValue(options) ?? {})
  return Object.fromEntries(
    entries.map(([name, value]) => [name, snapshot(unref(value), OPTION_DEPTH)]),
  ) as Options
}
