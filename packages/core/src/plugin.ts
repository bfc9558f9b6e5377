import type { TimewordsError } from './errors'
import type { Settings } from './settings'
import type { LocaleTable } from './table'

/** The value of `this` in a plugin's methods. It belongs to the core or view that the method was taken from. */
export interface Context {
  /** The settings of this core or view. */
  readonly settings: Readonly<Settings>
  /** Returns the registered locale tables, newest first. Adding a table creates a new array. */
  tables(): readonly LocaleTable[]
  /** Registers a locale table on the core. */
  addLocale(table: LocaleTable | { default: LocaleTable }): void
  /** Passes the error for an invalid value to the `onError` setting, which may throw it. */
  report(error: TimewordsError): void
  /**
   * Returns the value that a plugin provides under this name. If several plugins provide one, the plugin that was
   * added last is used.
   */
  provided(name: string): unknown
}

/** A named set of methods that you add to a core with `extend` or `lazyLoad`. */
export interface Plugin<Methods extends object = object> {
  /** The plugin's name. A core treats plugins with the same name as the same plugin. */
  readonly name: string
  /**
   * The names of the plugins whose methods this plugin replaces. Default: none, but a plugin always replaces the
   * one named `<name>/mini`.
   */
  readonly replaces?: readonly string[]
  /** Values that other plugins and the labels can read with `provided(name)`. Default: none. */
  readonly provides?: Readonly<Record<string, unknown>>
  /** The names of the methods, so that they can be installed before `setup` has run. */
  readonly methods: readonly string[]
  /** Returns the methods. It runs once for each core. */
  setup(): Methods
}

/**
 * Defines a plugin, with types for its methods and for `this`.
 *
 * @example
 * const zone = definePlugin({
 *   name: 'zone',
 *   methods: ['zone'],
 *   setup: () => ({ zone() { return this.settings.timeZone ?? 'local' } }),
 * })
 * createCore({ timeZone: 'UTC' }).extend(zone).zone() // "UTC"
 */
export function definePlugin<
  Methods extends Record<Name, unknown>,
  Name extends string = keyof Methods & string,
>(
  plugin: Pick<Plugin, 'name' | 'replaces' | 'provides'> & {
    methods: readonly Name[]
    setup(): Methods & ThisType<Context>
  },
): Plugin<Methods> {
  return plugin
}
