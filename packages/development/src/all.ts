// `timewords/all` under the `development` condition.
import plain from '@timewords/all'
import { watch } from './watch'

export const core = /* @__PURE__ */ watch(plain)

export default core
