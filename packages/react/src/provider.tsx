import {
  type Core,
  type DefaultMethods,
  core as defaultCore,
  type Locale,
  type MomentInput,
} from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { excusingLocale, loadTable } from '@timewords/live/cores'
import {
  createContext,
  type ReactElement,
  type ReactNode,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'

interface Scope {
  core: Core
  serverNow?: MomentInput | undefined
  /** Whether the locale's table is still on its way. */
  isLoading?(): boolean
}

const ScopeContext = /* @__PURE__ */ createContext<Scope>({ core: defaultCore })

// New tables reach the labels through a store. A new context would make React drop HTML that is not yet hydrated.
const tableListeners = /* @__PURE__ */ new Set<() => void>()

function onTableLoaded(listener: () => void) {
  tableListeners.add(listener)
  return () => tableListeners.delete(listener)
}

export function useScope(): Scope {
  const scope = useContext(ScopeContext)
  const { tables } = contextOf(scope.core)
  useSyncExternalStore(onTableLoaded, tables, tables)
  return scope
}

/** What `TimewordsProvider` takes. */
export interface TimewordsProviderProps {
  /** Extended with the plugins that the components below need. Default: the enclosing provider's, or the default core. */
  core?: Core | undefined
  /** If the core has `timewords/locales`, its table is loaded, and the text changes when that has arrived. */
  locale?: Locale | undefined
  timeZone?: string | undefined
  /** The present for the server's render and for hydration. Without it, those show dates in place of relative times. */
  serverNow?: MomentInput | undefined
  children?: ReactNode
}

/** The locale to show: the last one chosen whose table has arrived or failed. The first shows at once, while it is loading. */
function useLoadedLocale(core: Core, wanted: Locale | undefined) {
  // As text, so that a list written inline is not a new locale at every render.
  const key = JSON.stringify(wanted ?? null)
  const loads = wanted !== undefined && 'loadLocale' in core
  const [loadedKey, setLoadedKey] = useState(key)
  const settled = useRef<{ core: Core; key: string }>(undefined)
  useEffect(() => {
    let isLatest = true
    function show() {
      if (!isLatest) return
      settled.current = { core, key }
      setLoadedKey(key)
      for (const listener of tableListeners) listener()
    }
    if (loads) loadTable(core, JSON.parse(key), show)
    else setLoadedKey(key)
    return () => {
      isLatest = false
    }
  }, [core, key, loads])

  const shownKey = loads ? loadedKey : key
  // A server loads nothing here, so there a missing table is reported.
  const isLoading = useCallback(
    () =>
      loads &&
      typeof window !== 'undefined' &&
      (settled.current?.core !== core || settled.current.key !== shownKey),
    [core, shownKey, loads],
  )
  return { key: shownKey, isLoading }
}

/**
 * Gives a core and its settings to the components and hooks below.
 *
 * @example
 * <TimewordsProvider core={core} locale="de"><App /></TimewordsProvider>
 */
export function TimewordsProvider({
  core: given,
  locale,
  timeZone,
  serverNow,
  children,
}: TimewordsProviderProps): ReactElement {
  const outer = useScope()
  const base = given ?? outer.core
  const { key, isLoading } = useLoadedLocale(base, locale)
  const core = useMemo(
    () => excusingLocale(base.with({ locale: JSON.parse(key) ?? undefined, timeZone }), isLoading),
    [base, key, timeZone, isLoading],
  )
  const now = serverNow ?? outer.serverNow
  const scope = useMemo(() => ({ core, serverNow: now, isLoading }), [core, now, isLoading])
  return <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>
}

/**
 * The provider's core, with its locale and time zone. It is typed with the plugins that the app imports.
 *
 * @example
 * const { humanize } = useTimewords()
 */
export function useTimewords<Methods = DefaultMethods>(): Core<Methods> {
  return useScope().core as Core<Methods>
}
