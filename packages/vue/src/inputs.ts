import { type MaybeRef, type MaybeRefOrGetter, toValue, unref } from 'vue'

/** Options as a plain object whose fields may be refs, or as a ref or getter of one. */
export type MaybeReactive<Options> = MaybeRefOrGetter<{ [Name in keyof Options]: MaybeRef<Options[Name]> }>

/** A field is never taken for a getter, since `now` and `onComplete` are functions in their own right. */
export function optionsNow<Options>(options: MaybeReactive<Options> | undefined): Options {
  const entries = Object.entries(toValue(options) ?? {})
  return Object.fromEntries(entries.map(([name, value]) => [name, unref(value)])) as Options
}
