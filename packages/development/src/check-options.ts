import type { Core } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { checkEpoch, isMoment, isObject } from './check-moments'
import { nearest } from './nearest'
import { INTL_DATE, SETTINGS } from './option-names'
import { peerHint } from './peers'
import { type Signature, subpathsWithOption } from './signatures'
import { warn } from './warn'

const keysOutside = (names: readonly string[], object: object) =>
  Object.keys(object).filter((key) => !names.includes(key))

/** What `key` most likely stands for among `names`. */
function hintFor(key: string, names: readonly string[]): string | undefined {
  const meant = nearest(key, names)
  return peerHint(key, names) ?? (meant && `use ${meant}`)
}

/** Tells whether `given` can hold options by name, and warns of the values that pass for that silently. */
function isRecord(receiver: string, given: unknown, dateHint: string): given is Record<string, unknown> {
  const misplaced = (what: string, hint: string) =>
    warn(`${receiver} ignores ${what} where it expects options`, hint)
  if (isMoment(given)) misplaced('a date', dateHint)
  else if (Array.isArray(given)) misplaced('a list', 'pass { locale: list } or { units: list }')
  else if (isObject(given) && 'baseName' in given) misplaced('an Intl.Locale', 'pass { locale }')
  else return isObject(given)
  return false
}

/** For what `createCore` and `with` take. */
export function checkSettings(receiver: string, given: unknown): void {
  if (!isRecord(receiver, given, 'pass { now: date }')) return
  checkEpoch(`The now setting of ${receiver}`, given.now)
  for (const key of keysOutside(SETTINGS, given)) {
    const hint =
      subpathsWithOption(key).length > 0
        ? 'it is an option, so pass it to each call'
        : (hintFor(key, SETTINGS) ?? `the settings are ${SETTINGS.join(', ')}`)
    warn(`${receiver} ignores "${key}"`, hint)
  }
}

/** For the options that are handed on to Intl.DateTimeFormat. */
export function checkIntlOptions(receiver: string, given: unknown): void {
  if (!isObject(given) || Array.isArray(given)) return
  for (const key of keysOutside(INTL_DATE, given)) {
    const meant = nearest(key, INTL_DATE)
    warn(
      `${receiver} ignores "${key}" in the options of Intl.DateTimeFormat`,
      meant ? `use ${meant}` : 'pass timewords options, such as locale, outside that object',
    )
  }
}

/** One object may serve several methods. But `style` and the rest of Intl's are a mistake where `intlDuration` is not in use. */
const isForAnotherMethod = (key: string, core: Core) =>
  subpathsWithOption(key).some((subpath) => subpath !== 'intl' || 'intlDuration' in core)

const hasOthersPlugins = (core: Core) =>
  contextOf(core).plugins.some(({ name }) => !name.startsWith('timewords/'))

export function checkOptions(
  core: Core,
  method: string,
  { takes, options = [] }: Signature,
  given: unknown,
): void {
  const dateHint =
    takes[0] === 'duration' ? 'for the time between two dates, pass { start, end }' : 'pass { now: date }'
  if (!isRecord(method, given, dateHint)) return
  checkEpoch(`The now option of ${method}`, given.now)
  checkIntlOptions('absoluteFormat', given.absoluteFormat)

  for (const key of keysOutside(options, given)) {
    if (isForAnotherMethod(key, core)) continue
    const hint =
      key === 'onError' ? 'it is a setting, so pass it to createCore or core.with' : hintFor(key, options)
    // A key that resembles nothing may be an option of somebody else's plugin.
    if (hint || !hasOthersPlugins(core)) {
      warn(`${method} ignores "${key}"`, hint ?? `its options are ${options.join(', ')}`)
    }
  }
}
