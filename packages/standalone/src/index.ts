import { createCore } from '@timewords/core'
import { defineElements } from '@timewords/element'
import { clock } from '@timewords/plugin-clock'
import { humanize } from '@timewords/plugin-humanize'
import { locales } from '@timewords/plugin-locales'
import { relative } from '@timewords/plugin-relative'

/** The core of the elements, which importing this module defines. */
export const core = createCore().extend(humanize).extend(relative).extend(clock).extend(locales)

defineElements(core)

export default core
