import type { CallSettings, Core } from '@timewords/core'
import { clockOf, quietly } from '@timewords/live/cores'
import { watchLabel } from '@timewords/live/scheduler'
import { useMemo, useSyncExternalStore } from 'react'
import { useScope } from './provider'

type TextAt = (core: Core, now: number) => string

function createStore(core: Core, options: CallSettings, textAt: TextAt, turningPoint?: number) {
  const { present, isFixed } = clockOf(core, options)
  let shownAt: number | undefined
  function snapshot() {
    shownAt ??= present()
    return shownAt
  }
  function subscribe(notify: () => void) {
    if (isFixed) return () => {}
    const quiet = quietly(core)
    return watchLabel({ present, turningPoint, textAt: (now) => textAt(quiet, now) }, snapshot(), (now) => {
      shownAt = now
      notify()
    })
  }
  return { snapshot, subscribe, isFixed }
}

function contentOf(inputs: unknown[]): string {
  try {
    return JSON.stringify(inputs, (_, value) => (typeof value === 'bigint' ? String(value) : value))
  } catch {
    // A circular value is no moment, and the formatter reports it.
    return ''
  }
}

const neverChanges = () => () => {}

/** False on the server and during hydration. */
export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  )
}

/**
 * The time to render a label for, which moves on only when the text would change.
 * Nothing on the server and during hydration, unless the present was given.
 */
export function useNow(
  value: unknown,
  options: CallSettings,
  textAt: TextAt,
  turningPoint?: number,
): number | undefined {
  const { core, serverNow } = useScope()
  // By content, so that a parent's fresh objects do not restart the label.
  const key = contentOf([value, options])
  const clock = typeof options.now === 'function' && options.now
  // biome-ignore lint/correctness/useExhaustiveDependencies: key and clock stand for all that textAt and options hold
  const store = useMemo(() => createStore(core, options, textAt, turningPoint), [core, key, clock])
  const onServer = () =>
    store.isFixed
      ? store.snapshot()
      : serverNow === undefined
        ? undefined
        : clockOf(core, { ...options, now: serverNow }).present()
  return useSyncExternalStore(store.subscribe, store.snapshot, onServer)
}
