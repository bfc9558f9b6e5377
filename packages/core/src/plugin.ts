import type { TimewordsError } from './errors'
import type { Settings } from './settings'
import type { LocaleTable } from './table'

/** What a plugin's methods see as `this`: the core or view that they were taken from. */
export interface Context {
  readonly settings: Readonly<Settings>
  /** The registered tables, newest first. A new array whenever one is added. */
  tables(): readonly LocaleTable[]
  addLocale(table: LocaleTable | { default: LocaleTable }): void
  /** Hands a bad value's error to `onError`, which may throw it. */
  report(error: TimewordsError): void
  /** What the core's plugins provide under this name. If several do, the one that was added last wins. */
  provided(name: string): unknown
}

/** A named set of methods for `extend` or `lazyLoad`. */
export interface Plugin<Methods extends object = object> {
  /** Plugins of one name count as the same plugin. */
  readonly name: string
  /** The names of the plugins whose methods this one takes over. It always replaces the plugin `<name>/mini`. */
  readonly replaces?: readonly string[]
  /** Values for other plugins and for the labels, which get them with `provided(name)`. */
  readonly provides?: Readonly<Record<string, unknown>>
  /** The names of the methods, so that they can be installed before `setup` has run. */
  readonly methods: readonly string[]
  /** Runs once per core. */
  setup(): Methods
}

/**
 * Makes a typed plugin.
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
