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

/** The settings of `provideTimewords`. */
export interface TimewordsSettings {
  /**
   * The core whose plugins and locale tables the composables use. Default: the core that a parent provides, or the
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
}

/**
 * Provides a core and its settings to the composables in this component and its descendants, or in the whole `app`
 * if you pass one. The promise resolves when the first locale table has loaded or failed to load. If you render on
 * a server, await the promise, so that hydration uses the same words as the server.
 *
 * @example
 * import { createApp } from 'vue'
 * const app = createApp({})
 * await provideTimewords({ core, locale: 'de' }, app)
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
 * Returns a computed ref with the provided core, including its locale and time zone. The core has only the plugins
 * that you added.
 *
 * @example
 * import { computed } from 'vue'
 * const timewords = useTimewords()
 * const length = computed(() => timewords.value.humanize(299_000))
 */
export function useTimewords<Methods = DefaultMethods>(): ComputedRef<Core<Methods>> {
  const scope = injectScope()
  return computed(() => scope.value.core as Core<Methods>)
}
