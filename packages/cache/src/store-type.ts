/** Keeps the most recently used values. Servers get `cache-store.ts`; the build gives all others `cache-store.browser.ts`. */
export interface Store<Value> {
  get(key: string): Value | undefined
  set(key: string, value: Value): void
  clear(): void
  values(): Iterable<Value>
}
