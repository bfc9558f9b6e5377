import type { Core, Plugin, Settings, TimewordsError } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { requirePlugin } from '@timewords/core/errors'
import type { ClockMethods } from '@timewords/plugin-clock'
import type { HumanizeMethods } from '@timewords/plugin-humanize'
import type { RelativeMethods } from '@timewords/plugin-relative'

interface PluginMethods {
  humanize: HumanizeMethods
  relative: RelativeMethods
  clock: ClockMethods
}

/** The core, typed with a plugin that it must have. Each plugin has a method of its own name. */
export function withPlugin<Name extends keyof PluginMethods>(
  core: Core,
  name: Name,
  method: string = name,
): PluginMethods[Name] {
  if (method in core) return core as Core & PluginMethods[Name]
  const orMini = method === name ? ` or timewords/${name}/mini` : ''
  return requirePlugin(method, `timewords/${name}${orMini} to the core`)
}

type Methods = Record<string, (...args: unknown[]) => unknown>

/**
 * A view that uses a mini plugin while the core lacks that plugin's method. The core itself is not extended,
 * since it may be shared with other code and other requests.
 */
export function withFallback(core: Core, mini: Plugin): Core {
  const [name] = mini.methods
  if (name in core) return core
  const method = (...args: unknown[]) =>
    ((name in core ? core : mini.setup()) as Methods)[name].apply(contextOf(core), args)
  return Object.create(core, {
    [name]: { value: method },
    with: { value: (settings: Settings) => withFallback(core.with(settings), mini) },
  })
}

/** A view that asks `shouldIgnore` before it reports an error. */
export const withErrorFilter = (core: Core, shouldIgnore: (error: TimewordsError) => unknown): Core =>
  core.with({ onError: (error) => shouldIgnore(error) || contextOf(core).report(error) })

/** For looking ahead in time, which must not report an error again at every step. */
export const withoutErrors = (core: Core): Core => withErrorFilter(core, () => true)

/** The server's zone is not the browser's, so until hydration is over both use UTC, unless a zone was set. */
export const forHydration = (core: Core): Core =>
  core.with({ timeZone: contextOf(core).settings.timeZone ?? 'UTC' })
