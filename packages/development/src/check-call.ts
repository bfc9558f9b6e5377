import type { Core } from '@timewords/core'
import { contextOf } from '@timewords/core/core'
import { checkEpoch, isObject } from './check-moments'
import { checkIntlOptions, checkOptions } from './check-options'
import type { Signature } from './signatures'
import { warn } from './warn'

/** As in `values.map(core.humanize)`, which passes an index and the list too. */
const isCallback = (args: unknown[]) => typeof args[1] === 'number' && args.length > 2

export function checkExtraArguments(method: string, args: unknown[], count: number, hint: string): void {
  const isExtra = (value: unknown) => value !== undefined && typeof value !== 'number'
  if (isCallback(args) || !args.slice(count).some(isExtra)) return
  warn(`${method} uses only its first ${count === 1 ? 'argument' : `${count} arguments`}`, hint)
}

/** Looks at each argument of a plugin's method, as what its signature says that it is. */
export function checkCall(core: Core, method: string, signature: Signature, args: unknown[]): void {
  const { takes, options, extraArgumentsHint = 'pass all options in one object' } = signature
  const given = options && args[takes.length]
  const now = (isObject(given) ? given.now : undefined) ?? contextOf(core).settings.now

  takes.forEach((kind, place) => {
    const value = args[place]
    if (kind === 'moment') checkEpoch(method, value, now)
    if (kind === 'format') checkIntlOptions(method, value)
    if (kind === 'duration' && isObject(value)) {
      checkEpoch(method, value.start, value.end)
      checkEpoch(method, value.end, value.start)
    }
  })
  if (options) checkOptions(core, method, signature, given)
  if (takes.length > 0)
    checkExtraArguments(method, args, takes.length + (options ? 1 : 0), extraArgumentsHint)
}
