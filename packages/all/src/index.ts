import { createCore } from '@timewords/core'
import { humanize } from '@timewords/plugin-humanize'
import { locales } from '@timewords/plugin-locales'

/**
 * A core of its own with every plugin, for scripts and servers where size does not matter.
 *
 * @example
 * import core from 'timewords/all'
 * core.humanize(90_000) // "1 minute and 30 seconds"
 */
export const core = createCore().extend(humanize).extend(locales)

export default core
