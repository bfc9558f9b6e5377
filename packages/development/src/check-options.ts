import type { Core } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { checkEpoch, isMoment, isObject } from './check-moments'
import { nearest } from './nearest'
import { INTL_DATE, SETTINGS } from './option-names'
import { peerMend } from './peers'
import { type Signature, subpathsWithOption } from './signatures'
import { warn } from './warn'

const keysOutside = (names: readonly string[], object: object) =>
  Object.keys(object).filter((key) => !names.includes(key))

/** What `key` most likely stands for among `names`. */
function mendFor(key: string, names: readonly string[]): string | undefined {
  const meant = nearest(key, names)
  return peerMend(key, names) ?? (meant && `use ${meant}`)
}

/** Tells whether `given` can hold options by name, and warns of the values that pass for that silently. */
function isRecord(receiver: string, given: unknown, momentMend: string): given is Record<string, unknown> {
  const misplaced = (what: string, mend: string) =>
    warn(`${receiver} ignores ${what} in place of options`, mend)
  if (isMoment(given)) misplaced('a date', momentMend)
  else if (Array.isArray(given)) misplaced('a list', 'name it, as in { locale: list } or { units: list }')
  else if (isObject(given) && 'baseName' in given) misplaced('an Intl.Locale', 'pass { locale }')
  else return isObject(given)
  return false
}

/** For what `createCore` and `with` take. */
export function checkSettings(receiver: string, given: unknown): void {
  if (!isRecord(receiver, given, 'pass { now: date }')) return
  checkEpoch(`${receiver}'s now`, given.now)
  for (const key of keysOutside(SETTINGS, given)) {
    const mend =
      subpathsWithOption(key).length > 0
        ? 'it is an option, so give it to each call'
        : (mendFor(key, SETTINGS) ?? `the settings are ${SETTINGS.join(', ')}`)
    warn(`${receiver} ignores "${key}"`, mend)
  }
}

/** For the options that are handed on to Intl.DateTimeFormat. */
export function checkIntlOptions(receiver: string, given: unknown): void {
  if (!isObject(given) || Array.isArray(given)) return
  for (const key of keysOutside(INTL_DATE, given)) {
    const meant = nearest(key, INTL_DATE)
    warn(
      `${receiver} ignores "${key}" among the options of Intl.DateTimeFormat`,
      meant ? `use ${meant}` : "give timewords' own options, such as locale, apart from them",
    )
  }
}

/** One object may serve several methods. But `style` and the rest of Intl's are a slip where `intlDuration` is not in use. */
const isForAnotherMethod = (key: string, core: Core) =>
  subpathsWithOption(key).some((subpath) => subpath !== 'intl' || 'intlDuration' in core)

const hasOthersPlugins = (core: Core) =>
  Object.values(contextOf(core).slots).some((slot) => !slot?.plugin.name.startsWith('timewords/'))

export function checkOptions(
  core: Core,
  method: string,
  { takes, options = [] }: Signature,
  given: unknown,
): void {
  const momentMend =
    takes[0] === 'duration' ? 'for the time between two, pass { start, end }' : 'pass { now: date }'
  if (!isRecord(method, given, momentMend)) return
  checkEpoch(`${method}'s now`, given.now)
  checkIntlOptions('absoluteFormat', given.absoluteFormat)

  for (const key of keysOutside(options, given)) {
    if (isForAnotherMethod(key, core)) continue
    const mend =
      key === 'onError' ? 'it is a setting, so give it to createCore or with' : mendFor(key, options)
    // A key that resembles nothing may be an option of somebody else's plugin.
    if (mend || !hasOthersPlugins(core)) {
      warn(`${method} ignores "${key}"`, mend ?? `its options are ${options.join(', ')}`)
    }
  }
}
