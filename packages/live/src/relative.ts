import type { Core } from '@timewords/core'
import type { RelativeMethods, RelativeOptions } from '@timewords/plugin-relative'
import { withPlugin } from './cores'
import type { Label } from './label'
import { momentOf } from './moments'

/** A date. With the full plugin, it can also be a duration from now, whose text does not change over time. */
export type RelativeInput = Parameters<RelativeMethods['relative']>[0]

export const relativeLabel = (core: Core, value: RelativeInput, options: RelativeOptions): Label => ({
  moment: momentOf(core, value, options),
  options,
  textAt: (source, now) => withPlugin(source, 'relative').relative(value, { ...options, now }),
})
