// `timewords/all` under the `development` condition.
import plain from '@timewords/all'
import { withWarnings } from './with-warnings'

export const core = /* @__PURE__ */ withWarnings(plain)

export default core
