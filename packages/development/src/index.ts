// `timewords` under the `development` condition.
import { type Core, createCore as createPlain, core as plain, type Settings } from '@timewords/core'
import { checkSettings } from './check-options'
import { watch } from './watch'

export * from '@timewords/core'

export function createCore(settings?: Settings): Core {
  checkSettings('createCore', settings)
  return watch(createPlain(settings))
}

export const core = /* @__PURE__ */ watch(plain)

export default core
