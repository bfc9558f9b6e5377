import {
  type Core,
  type DefaultMethods,
  core as defaultCore,
  type Locale,
  type MomentInput,
} from '@timewords/core'
import { excusingLocale, loadTable } from '@timewords/live/cores'
import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useState,
} from 'react'

interface Scope {
  core: Core
  serverNow?: MomentInput | undefined
}

const ScopeContext = /* @__PURE__ */ createContext<Scope>({ core: defaultCore })

export const useScope = (): Scope => useContext(ScopeContext)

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
function useLoadedLocale(core: Core, wanted: Locale | undefined): { key: string; isLoading: boolean } {
  // As text, so that a list written inline is not a new locale at every render.
  const key = JSON.stringify(wanted ?? null)
  const loads = wanted !== undefined && 'loadLocale' in core
  const [loaded, setLoaded] = useState({ key, isLoading: loads })
  useEffect(() => {
    let isLatest = true
    const show = () => {
      if (isLatest)
        setLoaded((last) => (last.key === key && !last.isLoading ? last : { key, isLoading: false }))
    }
    if (loads) loadTable(core, JSON.parse(key), show)
    else show()
    return () => {
      isLatest = false
    }
  }, [core, key, loads])
  return loads ? loaded : { key, isLoading: false }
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
  const core = useMemo(() => {
    const view = base.with({ locale: JSON.parse(key) ?? undefined, timeZone })
    // A server loads nothing here, so there a missing table is reported.
    return isLoading && typeof window !== 'undefined' ? excusingLocale(view) : view
  }, [base, key, timeZone, isLoading])
  const now = serverNow ?? outer.serverNow
  const scope = useMemo(() => ({ core, serverNow: now }), [core, now])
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
