import type { Core, Plugin } from '@timewords/core'
import { forHydration, withFallback } from '@timewords/live/cores'
import { givenPresentOf, type Label } from '@timewords/live/label'
import { type LabelStore, labelStore } from '@timewords/live/store'
import {
  type ComputedRef,
  computed,
  getCurrentInstance,
  inject,
  onMounted,
  type Ref,
  shallowRef,
  ssrContextKey,
  watch,
} from 'vue'
import { injectScope } from './scope'

/** False on the server and during hydration. */
export function useIsHydrated(): Ref<boolean> {
  const instance = getCurrentInstance()
  if (!instance) return shallowRef(typeof window !== 'undefined')
  // Only a component that is being hydrated has its element before it has rendered.
  const isHydrated = shallowRef(!instance.vnode.el && !inject(ssrContextKey, null))
  onMounted(() => {
    isHydrated.value = true
  })
  return isHydrated
}

/**
 * A label's text, which follows the clock and whatever `makeLabel` reads.
 * `withoutPresent` gives the text for the server and for hydration, unless the present was given.
 */
export function useLabel(
  fallback: Plugin,
  makeLabel: (core: Core) => Label,
  withoutPresent: (core: Core) => string,
  onComplete?: (label: Label) => void,
): ComputedRef<string> {
  const scope = injectScope()
  const isHydrated = useIsHydrated()

  function serverText() {
    const core = withFallback(forHydration(scope.value.core), fallback)
    const { options, textAt } = makeLabel(core)
    const now = givenPresentOf(core, options, scope.value.serverNow)
    return now === undefined ? withoutPresent(core) : textAt(core, now)
  }

  const store = computed(() => {
    if (!isHydrated.value) return undefined
    const core = withFallback(scope.value.core, fallback)
    const label = makeLabel(core)
    return labelStore(core, label, () => onComplete?.(label))
  })
  const latest = shallowRef<{ store: LabelStore; text: string }>()
  watch(
    store,
    (current, _, onCleanup) => {
      if (current) onCleanup(current.subscribe((text) => (latest.value = { store: current, text })))
    },
    { immediate: true },
  )
  return computed(() => {
    if (!store.value) return serverText()
    // The watcher runs a tick after an input has changed, and the text must not lag behind.
    return latest.value?.store === store.value ? latest.value.text : store.value.get()
  })
}
