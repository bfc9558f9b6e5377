import { createCore } from '@timewords/core'
import { defineElements } from '@timewords/element'
import { clock } from '@timewords/plugin-clock'
import { humanize } from '@timewords/plugin-humanize'
import { localesPlugin } from '@timewords/plugin-locales/plugin'
import { relative } from '@timewords/plugin-relative'

/** jsDelivr also serves this module at the address of the package itself, which is not inside dist/. */
const moduleUrl = import.meta.url.replace(/(\/npm\/timewords(@[^/?#]+)?)\/?([?#].*)?$/, '$1/dist/')

const locales = localesPlugin((tag) => import(new URL(`./locales/${tag}.js`, moduleUrl).href))

/** The core of the elements, which importing this module defines. */
export const core = createCore().extend(humanize).extend(relative).extend(clock).extend(locales)

defineElements(core)

export default core
