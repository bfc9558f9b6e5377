import type { Core, Locale, TimewordsError } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { rejectOption } from '@timewords/core/errors'
import type { ClockMethods } from '@timewords/plugin-clock'
import type { HumanizeMethods } from '@timewords/plugin-humanize'
import type { LocalesMethods } from '@timewords/plugin-locales'
import type { RelativeMethods } from '@timewords/plugin-relative'

interface PluginMethods {
  humanize: HumanizeMethods
  relative: RelativeMethods
  clock: ClockMethods
}

/** Labels import no plugin, so that an app bundles only those that it chose. Each has a method of its own name. */
export function withPlugin<Name extends keyof PluginMethods>(
  core: Core,
  name: Name,
  method: string = name,
): PluginMethods[Name] {
  if (method in core) return core as Core & PluginMethods[Name]
  return rejectOption('core', `without ${method}`, `one extended with timewords/${name}`)
}

/** A view that asks `shouldIgnore` before it reports an error. */
export const withErrorFilter = (core: Core, shouldIgnore: (error: TimewordsError) => unknown): Core =>
  core.with({ onError: (error) => shouldIgnore(error) || contextOf(core).report(error) })

/** For looking ahead in time, which must not report an error again at every step. */
export const withoutErrors = (core: Core): Core => withErrorFilter(core, () => true)

/** The server's zone is not the browser's, so until hydration is over both use UTC, unless a zone was set. */
export const forHydration = (core: Core): Core =>
  core.with({ timeZone: contextOf(core).settings.timeZone ?? 'UTC' })

/** Loads a locale's table if the core can, and calls `done` whatever comes of it: there are fallbacks either way. */
export function loadTable(core: Core, locale: Locale, done: () => void): Promise<void> | undefined {
  if (!('loadLocale' in core)) return undefined
  return (core as Core<LocalesMethods>).loadLocale(locale).then(done, (error: TimewordsError) => {
    done()
    // A locale with no table is reported by the formatters, and only if Intl lacks it too.
    if (error.code === 'load-failed') contextOf(core).report(error)
  })
}
