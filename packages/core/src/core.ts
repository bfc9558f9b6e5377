import { loadFailed, rejectOption } from './errors'
import type { Context, Plugin } from './plugin'
import { report } from './report'
import type { Settings } from './settings'
import type { LocaleTable } from './table'

/** A value, or the module that `import()` or `require` gives for it. */
type OrModule<Value> = Value | { default: Value }

type Loader<Methods extends object> = () => Promise<OrModule<Plugin<Methods>>>

/** The methods that every core has. */
interface CoreMethods<Methods> {
  /**
   * Adds a plugin's methods to this core and its views, and returns the core. Adding the same plugin again has no
   * effect.
   *
   * @example
   * createCore().extend(humanize).humanize(90_000) // "1 minute and 30 seconds"
   */
  extend<Added extends object>(plugin: OrModule<Plugin<Added>>): Core<Methods & Added>
  /**
   * Adds a plugin's methods now, but runs its `setup` only when one of them is first called.
   *
   * @example
   * createCore().lazyLoad(humanize).humanize(60_000) // "1 minute"
   */
  lazyLoad<Added extends object>(plugin: OrModule<Plugin<Added>>): Core<Methods & Added>
  /**
   * Imports a plugin, adds it, and resolves to the core. If the import fails, the promise rejects with
   * `load-failed`, and you can call this method again.
   *
   * @example
   * const ui = await createCore().lazyLoad(() => import('timewords/clock'))
   * ui.clock(61_000) // "1:01"
   */
  lazyLoad<Added extends object>(load: Loader<Added>): Promise<Core<Methods & Added>>
  /**
   * Creates a view: a core with different settings that shares this core's plugins, locale tables and caches. A
   * view is cheap, so a server can create one for each request.
   *
   * @example
   * const german = core.with({ locale: 'de', timeZone: 'Europe/Berlin' })
   * german.humanize({ hours: 2 }) // "2 Stunden"
   */
  with(settings: Settings): Core<Methods>
  /**
   * Registers a locale table, and returns the core. The words of that locale then come from the table instead of
   * Intl.
   *
   * @example
   * import ka from 'timewords/locales/ka'
   * core.addLocale(ka).humanize({ hours: 2 }, { locale: 'ka' }) // "2 საათი"
   */
  addLocale(table: OrModule<LocaleTable>): Core<Methods>
}

/** An object that stores settings and locale tables, and has the methods of the plugins that you added. */
export type Core<Methods = unknown> = CoreMethods<Methods> & Methods

type Method = (this: Context, ...args: unknown[]) => unknown

/** Where a method's views find it, so that a full plugin can take over from its mini one in all of them. */
interface Slot {
  plugin: Plugin
  method: Method
}

interface CoreContext extends Context {
  /** Newest first. A core and its views share this one array. */
  plugins: readonly Plugin[]
}

const CONTEXT = /* @__PURE__ */ Symbol.for('timewords.context')

/** For the labels, which follow a core's settings and plugins. */
export const contextOf = (core: object): CoreContext => (core as Record<symbol, CoreContext>)[CONTEXT]

function mergeSettings(base: Settings, changes: Settings = {}): Settings {
  if (typeof changes !== 'object') rejectOption('settings', changes, 'an object')
  const merged = {
    locale: changes?.locale ?? base.locale,
    timeZone: changes?.timeZone ?? base.timeZone,
    now: changes?.now ?? base.now,
    unitLengths: changes?.unitLengths ?? base.unitLengths,
    onError: changes?.onError ?? base.onError,
  }
  const { onError } = merged
  if (onError !== 'warn' && onError !== 'throw' && typeof onError !== 'function') {
    rejectOption('onError', onError, 'warn, throw or a function')
  }
  return merged
}

function methodsOf(plugin: Plugin): Record<string, Method> {
  const methods = plugin.setup() as Record<string, Method>
  const missing = plugin.methods.find((name) => typeof methods?.[name] !== 'function')
  return missing ? rejectOption('plugin', plugin.name, `a setup that returns ${missing}`) : methods
}

/** CommonJS interop may have wrapped a module twice. */
function unwrap<Value extends object>(loaded: OrModule<Value>): Value {
  const inner = (loaded as { default?: Value } | undefined)?.default
  return inner ? unwrap(inner) : (loaded as Value)
}

const replaces = (plugin: Plugin, { name }: Plugin) =>
  name === `${plugin.name}/mini` || plugin.replaces?.includes(name)

/**
 * Creates a core with its own settings, plugins and locale tables. It formats nothing until you add a plugin with
 * `extend`.
 *
 * @example
 * const german = createCore({ locale: 'de' }).extend(humanize)
 * german.humanize({ hours: 2 }) // "2 Stunden"
 */
export function createCore(settings?: Settings): Core {
  // Plugin methods live on a prototype that all views share, so a view costs the same however many there are.
  const installed = {}
  const slots: Record<string, Slot | undefined> = {}
  const plugins: Plugin[] = []
  const loading = new Map<Loader<object>, Promise<unknown>>()
  const warned = new Set<string>()
  let tables: readonly LocaleTable[] = []

  function addLocale(given: OrModule<LocaleTable>) {
    const table = unwrap(given)
    if (!table?.tag || typeof table.plural !== 'function' || !table.numbers?.digits || !table.lists?.long) {
      rejectOption('table', table, 'a table with tag, plural, numbers and lists')
    }
    if (!tables.includes(table)) tables = [table, ...tables.filter(({ tag }) => tag !== table.tag)]
  }

  const provided = (name: string) =>
    plugins.find(({ provides }) => provides?.[name] !== undefined)?.provides?.[name]

  function addSlot(name: string, slot: Slot) {
    slots[name] = slot
    Object.defineProperty(installed, name, {
      // Binds once per view, so that methods work detached. A frozen view binds every time.
      get() {
        const context = contextOf(this)
        const bound = (...args: unknown[]) => slot.method.apply(context, args)
        this[name] = bound
        return bound
      },
      set(value) {
        Reflect.defineProperty(this, name, { value, writable: true, configurable: true })
      },
    })
  }

  function install(given: OrModule<Plugin>, core: Core, lazily?: boolean) {
    const plugin = unwrap(given)
    if (!plugin?.setup || !plugin.name || !Array.isArray(plugin.methods)) {
      rejectOption('plugin', plugin, 'the result of definePlugin')
    }
    const makesRedundant = (other: Plugin) => other.name === plugin.name || replaces(other, plugin)
    const names = plugin.methods.filter((name) => {
      const owner = slots[name]?.plugin
      if (owner && makesRedundant(owner)) return false
      const isFree = !(name in core) || (owner && replaces(plugin, owner))
      return isFree || rejectOption('plugin', plugin.name, `only one method named ${name}`)
    })
    let methods: Record<string, Method> | undefined
    const setUp = () => (methods ??= methodsOf(plugin))
    for (const name of names) {
      function setUpFirst(this: Context, ...args: unknown[]) {
        return setUp()[name].apply(this, args)
      }
      const slot = Object.assign(slots[name] ?? {}, { plugin, method: lazily ? setUpFirst : setUp()[name] })
      if (!slots[name]) addSlot(name, slot)
    }
    if (!plugins.some(makesRedundant)) plugins.unshift(plugin)
    return core
  }

  function load(loader: Loader<object>, core: Core) {
    const pending =
      loading.get(loader) ??
      (async () => loader())()
        .finally(() => loading.delete(loader))
        .then(
          (loaded) => install(loaded, core),
          (cause) =>
            Promise.reject(cause?.name === 'TimewordsError' ? cause : loadFailed('the plugin', cause)),
        )
    loading.set(loader, pending)
    return pending.then(() => core)
  }

  function createView(settings: Settings): Core {
    // Not `view.with = () => …`: V8 puts a function that is assigned so among long-lived objects, and a view is brief.
    const view: Core = Object.assign(Object.create(installed), {
      [CONTEXT]: {
        settings,
        plugins,
        provided,
        tables: () => tables,
        addLocale,
        report: (error) => report(error, settings.onError, warned),
      } satisfies CoreContext,
      extend: (plugin: Plugin) => install(plugin, view),
      lazyLoad: (source: Plugin | Loader<object>) =>
        // In a development build, a plugin is a function too.
        typeof source === 'function' && !('setup' in source)
          ? load(source, view)
          : install(source as Plugin, view, true),
      with: (changes: Settings) => createView(mergeSettings(settings, changes)),
      addLocale(table: LocaleTable) {
        addLocale(table)
        return view
      },
    })
    return view
  }

  return createView(mergeSettings({ locale: 'en', onError: 'warn' }, settings))
}
