import { type Core, type DefaultMethods, core as defaultCore, type MomentInput } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { createContext, useContext, useMemo, useSyncExternalStore } from 'react'

interface Scope {
  core: Core
  serverNow?: MomentInput | undefined
  /** Whether the locale's table is still on its way. */
  isLoading(): boolean
}

export const ScopeContext = /* @__PURE__ */ createContext<Scope>({
  core: defaultCore,
  isLoading: () => false,
})

/** New tables reach the labels through a store. A new context would make React drop HTML that is not yet hydrated. */
export const tableListeners = /* @__PURE__ */ new Set<() => void>()

function onTableLoaded(listener: () => void) {
  tableListeners.add(listener)
  return () => tableListeners.delete(listener)
}

/** What the provider gives, and whether this render is neither on a server nor a hydration. */
export function useScope(): { scope: Scope; isHydrated: boolean } {
  const scope = useContext(ScopeContext)
  const tables = useSyncExternalStore<unknown>(onTableLoaded, contextOf(scope.core).tables, () => null)
  return { scope, isHydrated: !!tables }
}

/** Whether the provider's table is still on its way. The component renders again when that ends. */
export function useIsLoading(): boolean {
  const { isLoading } = useContext(ScopeContext)
  return useSyncExternalStore(onTableLoaded, isLoading, isLoading)
}

/**
 * Returns the provider's core, with the provider's locale and time zone. It has only the plugins that you added.
 * When a locale table has loaded, the core and its methods are new objects, so memoized text is formatted again.
 *
 * The type parameter `Methods` tells TypeScript which methods the core has, as in `useTimewords<HumanizeMethods>()`.
 * By default, it has the methods of every plugin that your app imports. It does not add a plugin.
 *
 * @example
 * import { createCore } from 'timewords'
 * import humanize from 'timewords/humanize'
 *
 * const core = createCore().extend(humanize)
 *
 * function Hours({ hours }: { hours: number }) {
 *   return useTimewords().humanize({ hours })
 * }
 *
 * <TimewordsProvider core={core} locale="de"><Hours hours={2} /></TimewordsProvider> // "2 Stunden"
 */
export function useTimewords<Methods = DefaultMethods>(): Core<Methods> {
  const { core } = useContext(ScopeContext)
  const { tables } = contextOf(core)
  const registered = useSyncExternalStore(onTableLoaded, tables, tables)
  // biome-ignore lint/correctness/useExhaustiveDependencies: other tables need another view
  return useMemo(() => core.with({}) as Core<Methods>, [core, registered])
}
