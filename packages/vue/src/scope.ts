import {
  type Core,
  type DefaultMethods,
  core as defaultCore,
  type Locale,
  type MomentInput,
} from '@timewords/core'
import { withErrorFilter } from '@timewords/live/cores'
import { hasWords, loadTable } from '@timewords/live/tables'
import {
  type App,
  type ComputedRef,
  computed,
  getCurrentInstance,
  hasInjectionContext,
  type InjectionKey,
  inject,
  onServerPrefetch,
  provide,
  shallowRef,
  toRaw,
  watch,
} from 'vue'
import { type MaybeReactive, optionsNow } from './inputs'

interface Scope {
  readonly value: { core: Core; serverNow?: MomentInput | undefined }
}

const SCOPE: InjectionKey<Scope> = /* @__PURE__ */ Symbol.for('timewords.scope')
const DEFAULT_SCOPE: Scope = { value: { core: defaultCore } }

/** Vue's `inject` does not see what the same component has provided. */
const ownScopes = /* @__PURE__ */ new WeakMap<object, Scope>()

export function injectScope(): Scope {
  const instance = getCurrentInstance()
  const own = instance && ownScopes.get(instance)
  return own ?? (hasInjectionContext() ? inject(SCOPE, DEFAULT_SCOPE) : DEFAULT_SCOPE)
}

/** What `provideTimewords` takes. */
export interface TimewordsSettings {
  /** Gives its plugins and tables to the composables. Default: the one provided above, or the default core. */
  core?: Core | undefined
  /** If the core has `loadLocale`, its table is loaded. A language that Intl lacks shows when that has arrived. */
  locale?: Locale | undefined
  timeZone?: string | undefined
  /** The present for the server's render and for hydration. Without it, those show dates in place of relative times. */
  serverNow?: MomentInput | undefined
}

/**
 * Gives a core and its settings to the composables in this component and below it, or in the whole of `app`.
 * The promise resolves when the first locale's table has arrived or failed. In an app that is rendered on a server,
 * await it, so that hydration has the same words as the server had.
 *
 * @example
 * await provideTimewords({ core, locale }, app)
 */
export function provideTimewords(settings: MaybeReactive<TimewordsSettings>, app?: App): Promise<void> {
  const outer = app ? DEFAULT_SCOPE : injectScope()
  const given = computed(() => optionsNow(settings))
  const base = computed(() => toRaw(given.value.core) ?? outer.value.core)
  const loads = () => !!given.value.locale && 'loadLocale' in base.value

  // The last locale that could be shown, and the core once its table has arrived or failed. The first shows at once.
  const loaded = shallowRef<{ locale: Locale | undefined; core?: Core }>({ locale: given.value.locale })
  let loading: Promise<void> | undefined
  function load() {
    const { locale } = given.value
    const core = base.value
    const show = () => {
      if (core === base.value && `${locale}` === `${given.value.locale}`) loaded.value = { locale, core }
    }
    if (!locale || !loads()) return show()
    if (hasWords(core, locale)) loaded.value = { locale }
    loading = loadTable(core, locale, show)
  }
  watch([base, () => `${given.value.locale}`], load, { immediate: true })

  const scope = computed(() => {
    const { locale, timeZone, serverNow = outer.value.serverNow } = given.value
    // A locale that has words shows in the same render as the app's own text.
    const waits = locale && loads() && !hasWords(base.value, locale)
    const { locale: previous, core: settledCore } = loaded.value
    const view = base.value.with({ locale: waits ? previous : locale, timeZone })
    const isSettled = settledCore === base.value && `${previous}` === `${locale}`
    // A server renders only once, so there a missing table is reported.
    const isLoading = loads() && !isSettled && typeof window !== 'undefined'
    return { core: withErrorFilter(view, ({ code }) => code === 'invalid-locale' && isLoading), serverNow }
  })

  if (app) app.provide(SCOPE, scope)
  else {
    provide(SCOPE, scope)
    onServerPrefetch(() => loading)
    const instance = getCurrentInstance()
    if (instance) ownScopes.set(instance, scope)
  }
  return Promise.resolve(loading)
}

/**
 * The provided core, with its locale and time zone. It is typed with the plugins that the app imports.
 *
 * @example
 * const words = useTimewords()
 * const length = computed(() => words.value.humanize(track.length))
 */
export function useTimewords<Methods = DefaultMethods>(): ComputedRef<Core<Methods>> {
  const scope = injectScope()
  return computed(() => scope.value.core as Core<Methods>)
}
