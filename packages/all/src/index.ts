import { createCore } from '@timewords/core'
import { clock } from '@timewords/plugin-clock'
import { date } from '@timewords/plugin-date'
import { humanize } from '@timewords/plugin-humanize'
import { locales } from '@timewords/plugin-locales'
import { parse } from '@timewords/plugin-parse'
import { relative } from '@timewords/plugin-relative'

/**
 * A separate core that already has the plugins `humanize`, `relative`, `clock`, `parse`, `date` and `locales`. Use
 * it in scripts and on servers, where bundle size does not matter.
 *
 * @example
 * import core from 'timewords/all'
 * core.humanize(90_000) // "1 minute and 30 seconds"
 */
export const core = createCore()
  .extend(humanize)
  .extend(relative)
  .extend(clock)
  .extend(parse)
  .extend(date)
  .extend(locales)

export default core
