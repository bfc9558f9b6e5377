import type { CallSettings, Core } from '@timewords/core'
import { clockOf, quietly } from '@timewords/live/cores'
import { watchLabel } from '@timewords/live/scheduler'
import { useMemo, useSyncExternalStore } from 'react'
import { useScope } from './provider'

type TextAt = (core: Core, now: number) => string

function createStore(core: Core, options: CallSettings, textAt: TextAt) {
  const { present, isFixed } = clockOf(core, options)
  let shownAt: number | undefined
  function snapshot() {
    shownAt ??= present()
    return shownAt
  }
  function subscribe(notify: () => void) {
    if (isFixed) return () => {}
    const quiet = quietly(core)
    return watchLabel({ present, textAt: (now) => textAt(quiet, now) }, snapshot(), (now) => {
      shownAt = now
      notify()
    })
  }
  return { snapshot, subscribe, isFixed }
}

const serialize = (_: string, value: unknown) => (typeof value === 'bigint' ? String(value) : value)

/**
 * The time to render a label for, which moves on only when the text would change.
 * Nothing on the server and during hydration, unless the present was given.
 */
export function useNow(value: unknown, options: CallSettings, textAt: TextAt): number | undefined {
  const { core, serverNow } = useScope()
  // By content, so that a parent's fresh objects do not restart the label.
  const key = JSON.stringify([value, options], serialize)
  const clock = typeof options.now === 'function' && options.now
  // biome-ignore lint/correctness/useExhaustiveDependencies: key and clock stand for all that textAt and options hold
  const store = useMemo(() => createStore(core, options, textAt), [core, key, clock])
  const onServer = () =>
    store.isFixed
      ? store.snapshot()
      : serverNow === undefined
        ? undefined
        : clockOf(core, { ...options, now: serverNow }).present()
  return useSyncExternalStore(store.subscribe, store.snapshot, onServer)
}
