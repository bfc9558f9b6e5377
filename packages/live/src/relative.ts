import type { Core } from '@timewords/core'
import type { RelativeMethods, RelativeOptions } from '@timewords/plugin-relative'
import { withPlugin } from './cores'
import type { Label } from './label'
import { momentOf } from './moments'

/** A moment, or for the full plugin a duration from now. The text of a duration does not change with time. */
export type RelativeInput = Parameters<RelativeMethods['relative']>[0]

export const relativeLabel = (core: Core, value: RelativeInput, options: RelativeOptions): Label => ({
  moment: momentOf(core, value, options),
  options,
  textAt: (source, now) => withPlugin(source, 'relative').relative(value, { ...options, now }),
})
