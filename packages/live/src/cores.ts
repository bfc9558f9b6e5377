import type { CallSettings, Core, Locale, TimewordsError } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { rejectOption } from '@timewords/core/errors'
import type { ClockMethods } from '@timewords/plugin-clock'
import type { HumanizeMethods } from '@timewords/plugin-humanize'
import type { LocalesMethods } from '@timewords/plugin-locales'
import type { RelativeMethods } from '@timewords/plugin-relative'
import { zoneOf } from '@timewords/time/calendar/zone'
import { readNow } from '@timewords/time/read/moment'

interface PluginMethods {
  humanize: HumanizeMethods
  relative: RelativeMethods
  clock: ClockMethods
}

/** Labels import no plugin, so that an app bundles only those that it chose. Each has a method of its own name. */
export function withPlugin<Name extends keyof PluginMethods>(core: Core, name: Name): PluginMethods[Name] {
  if (name in core) return core as Core & PluginMethods[Name]
  return rejectOption('core', `without ${name}`, `one extended with timewords/${name}`)
}

/** For looking ahead in time, which must not report a bad value again at every step. */
export const quietly = (core: Core): Core => core.with({ onError: () => {} })

/** A view that asks `isExcused` before it reports a locale with no words. Other faults are reported as usual. */
export function excusingLocale(core: Core, isExcused: () => boolean): Core {
  return core.with({
    onError(error) {
      if (error.code !== 'invalid-locale' || !isExcused()) contextOf(core).report(error)
    },
  })
}

/** The present for these options, and whether it moves. */
export function clockOf(core: Core, options: CallSettings): { present(): number; isFixed: boolean } {
  const { settings } = contextOf(core)
  const now = options.now ?? settings.now
  return {
    present: () => readNow(now, zoneOf(options.timeZone ?? settings.timeZone)).epochMs,
    isFixed: now !== undefined && typeof now !== 'function',
  }
}

/** Loads a locale's table if the core can, and calls `done` whatever comes of it: there are fallbacks either way. */
export function loadTable(core: Core, locale: Locale, done: () => void): void {
  const loading = (core as Partial<LocalesMethods>).loadLocale?.(locale)
  loading?.then(done, (error: TimewordsError) => {
    done()
    // A locale with no table is reported by the formatters, and only if Intl lacks it too.
    if (error.code === 'load-failed') contextOf(core).report(error)
  })
}
