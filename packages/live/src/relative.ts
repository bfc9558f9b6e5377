import type { Core, MomentInput } from '@timewords/core'
import type { RelativeOptions } from '@timewords/plugin-relative'
import { withPlugin } from './cores'
import type { Label } from './label'
import { momentOf } from './moments'

export const relativeLabel = (core: Core, value: MomentInput, options: RelativeOptions): Label => ({
  moment: momentOf(core, value, options),
  options,
  textAt: (source, now) => withPlugin(source, 'relative').relative(value, { ...options, now }),
})
