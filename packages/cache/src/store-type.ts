/** Keeps the most recently used values. Servers get `store.ts`; the build gives all others `store.browser.ts`. */
export interface Store<Value> {
  get(key: string): Value | undefined
  set(key: string, value: Value): void
  clear(): void
  readonly size: number
}
