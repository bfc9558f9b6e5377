// `timewords` under the `development` condition.
import { type Core, createCore as createPlain, core as plain, type Settings } from '@timewords/core'
import { checkSettings } from './check-options'
import { withWarnings } from './with-warnings'

export * from '@timewords/core'

export function createCore(settings?: Settings): Core {
  checkSettings('createCore', settings)
  return withWarnings(createPlain(settings))
}

export const core = /* @__PURE__ */ withWarnings(plain)

export default core
