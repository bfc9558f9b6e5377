import type { Core } from '@timewords/core'
import { withoutErrors } from './cores'
import { type Label, presentOf, watchLabel } from './label'

/** A store whose text updates automatically while it has subscribers. It follows Svelte's store contract. */
export interface LabelStore {
  /**
   * Returns the current text.
   *
   * @example
   * elapsedStore(Date.now() - 300_000, { maxUnits: 1 }).get() // "5 minutes"
   */
  get(): string
  /**
   * Calls `listener` with the text immediately, and again whenever the text changes. Returns a function that
   * unsubscribes.
   *
   * @example
   * const unsubscribe = relativeStore(Date.now()).subscribe((text) => console.log(text))
   * unsubscribe()
   */
  subscribe(listener: (text: string) => void): () => void
}

export function labelStore(core: Core, label: Label, onComplete?: () => void): LabelStore {
  // Wrapped, so that one function can subscribe twice.
  const subscriptions = new Set<{ listener(text: string): void }>()
  let text = ''
  let stop: () => void
  let isComplete = false

  function complete() {
    if (isComplete || subscriptions.size === 0) return
    isComplete = true
    onComplete?.()
  }

  function show(source: Core, now: number) {
    // Later, since a server render subscribes only for a moment, and must not complete anything.
    if (label.isOverAt?.(now)) Promise.resolve().then(complete)
    const next = label.textAt(source, now)
    if (next === text) return
    text = next
    for (const subscription of [...subscriptions]) {
      try {
        if (subscriptions.has(subscription)) subscription.listener(text)
      } catch (error) {
        // One broken listener must not stop the store for the others.
        console.error(error)
      }
    }
  }

  return {
    get: () => (subscriptions.size > 0 ? text : label.textAt(core, presentOf(core, label.options))),
    subscribe(listener) {
      if (subscriptions.size === 0) {
        const quiet = withoutErrors(core)
        const now = presentOf(core, label.options)
        show(core, now)
        stop = watchLabel(core, label, now, (at) => show(quiet, at))
      }
      const subscription = { listener }
      function unsubscribe() {
        if (subscriptions.delete(subscription) && subscriptions.size === 0) stop()
      }
      subscriptions.add(subscription)
      try {
        listener(text)
      } catch (error) {
        // The caller gets no way to unsubscribe.
        unsubscribe()
        throw error
      }
      return unsubscribe
    },
  }
}
