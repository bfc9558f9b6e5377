import { memoize } from '@timewords/cache'
import type { Core, Locale, MomentInput } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { withErrorFilter } from '@timewords/live/cores'
import { hasWords, loadTable } from '@timewords/live/tables'
import {
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react'
import { ScopeContext, tableListeners } from './scope'

/** The props of `TimewordsProvider`. */
export interface TimewordsProviderProps {
  /**
   * The core whose plugins and locale tables the components use. Default: the parent provider's core, or the
   * default core.
   */
  core?: Core | undefined
  /**
   * The language. If the core has `loadLocale`, the locale table is loaded automatically. A language that Intl
   * does not support appears when its table has loaded. Default: the core's locale.
   */
  locale?: Locale | undefined
  /** The time zone: an IANA name, `'UTC'` or an offset. Default: the core's time zone. */
  timeZone?: string | undefined
  /**
   * The current time for server rendering and hydration. Default: the value from the parent provider. If there is
   * none, these renders show dates instead of relative time.
   */
  serverNow?: MomentInput | undefined
  /**
   * Suspend until the locale table has loaded, so that no other language is ever shown. This also works on the
   * server. Default: `false`.
   */
  suspense?: boolean | undefined
  /** The components that use these settings. */
  children?: ReactNode
}

/** By locale, then by core: a load that is under way, or nothing once it has ended. A suspended provider has no state. */
const loadsOf = /* @__PURE__ */ memoize((_: string) => new WeakMap<object, Promise<void> | undefined>())

/** Throws the promise, since React 18 has no `use`. */
function suspendUntilLoaded(core: Core, locale: Locale): void {
  const { tables, plugins } = contextOf(core)
  if (tables().some(({ tag }) => tag === locale)) return
  const loads = loadsOf(`${locale}`)
  const markEnded = () => loads.set(plugins, undefined)
  if (!loads.has(plugins)) loads.set(plugins, loadTable(core, locale, markEnded))
  if (loads.get(plugins)) throw loads.get(plugins)
}

/**
 * Provides a core and its settings to the components and hooks inside it.
 *
 * @example
 * <TimewordsProvider locale="de"><Duration value={{ hours: 2 }} /></TimewordsProvider> // "2 Stunden"
 */
export function TimewordsProvider(props: TimewordsProviderProps): ReactElement {
  const outer = useContext(ScopeContext)
  const base = props.core ?? outer.core
  const serverNow = props.serverNow ?? outer.serverNow
  const { timeZone, suspense } = props
  // biome-ignore lint/correctness/useExhaustiveDependencies: a list written inline is not a new locale at every render
  const wanted = useMemo(() => props.locale, [`${props.locale}`])
  const loads = !!wanted && 'loadLocale' in base
  if (loads && suspense) suspendUntilLoaded(base, wanted)

  // A locale shows in the same render as the app's own text, if it has words. If not, the previous one stays
  // until the table has arrived or failed.
  const waits = loads && !suspense
  const [previous, setPrevious] = useState(wanted)
  const locale = waits && !hasWords(base, wanted) ? previous : wanted
  if (locale !== previous) setPrevious(locale)
  const settled = useRef<{ base: Core; wanted: Locale | undefined }>(undefined)
  useEffect(() => {
    let isLatest = true
    function show() {
      if (!isLatest) return
      settled.current = { base, wanted }
      setPrevious(wanted)
      for (const listener of tableListeners) listener()
    }
    if (loads) loadTable(base, wanted, show)
    return () => {
      isLatest = false
    }
  }, [base, wanted, loads])

  const inner = useMemo(() => {
    // A server loads nothing here, so there a missing table is reported.
    const isSettled = () => settled.current?.base === base && settled.current.wanted === locale
    const isLoading = () => waits && typeof window !== 'undefined' && !isSettled()
    const core = withErrorFilter(
      base.with({ locale, timeZone }),
      ({ code }) => code === 'invalid-locale' && isLoading(),
    )
    return { core, isLoading }
  }, [base, locale, timeZone, waits])
  const value = useMemo(() => ({ ...inner, serverNow }), [inner, serverNow])
  return createElement(ScopeContext.Provider, { value }, props.children)
}
