import type { Core, Plugin } from '@timewords/core'
import { show } from '@timewords/core/errors'
import { forHydration, withFallback } from '@timewords/live/cores'
import { givenPresentOf, isRunning, type Label, presentOf, watchLabel } from '@timewords/live/label'
import { useMemo, useSyncExternalStore } from 'react'
import { useScope } from './scope'

/** A present that moves on only when the label's text would change. */
function createClock(core: Core, label: Label) {
  let shownAt = presentOf(core, label.options)
  const subscribe = (notify: () => void) =>
    watchLabel(core, label, shownAt, (now) => {
      shownAt = now
      notify()
    })
  return { subscribe, snapshot: (): number | undefined => shownAt }
}

const NO_CLOCK = { subscribe: () => () => {}, snapshot: () => undefined }

/**
 * A label, the core to write it with, and the time to write it for.
 * There is no time on the server and during hydration, unless the present was given.
 */
export function useLabel<Value, Options, Made extends Label>(
  fallback: Plugin,
  makeLabel: (core: Core, value: Value, options: Options) => Made,
  value: Value,
  given: Options,
): { label: Made; core: Core; now: number | undefined } {
  const { scope, isHydrated } = useScope()
  const core = withFallback(isHydrated ? scope.core : forHydration(scope.core), fallback)
  const label = makeLabel(core, value, given)
  const { moment, options } = label
  const ticks = isHydrated && isRunning(core, options)
  // By what was read, so that a parent's fresh objects do not restart the label.
  const key = `${[show(moment), options.locale, Object.entries(options).map(show)]}`
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key and `now` stand for all that the label holds
  const { subscribe, snapshot } = useMemo(
    () => (ticks ? createClock(core, label) : NO_CLOCK),
    [scope.core, key, ticks, ticks && options.now],
  )
  const now = useSyncExternalStore(subscribe, snapshot, snapshot)
  return { label, core, now: now ?? givenPresentOf(core, options, scope.serverNow) }
}
