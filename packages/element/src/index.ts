import { type Core, core as defaultCore } from '@timewords/core'
import { DURATION, RELATIVE } from './kinds'
import { elementClass } from './text-element'

export type { DurationElement, RelativeElement } from './types'

/**
 * Registers `<tw-relative datetime="…">` and `<tw-duration value="…">`, which take their words from `core`,
 * or from the default core. On a server, and when called again, it does nothing.
 *
 * @example
 * defineElements(createCore().extend(relative).extend(humanize))
 */
export function defineElements(core: Core = defaultCore): void {
  if (typeof customElements === 'undefined') return
  for (const [name, kind] of Object.entries({ 'tw-relative': RELATIVE, 'tw-duration': DURATION })) {
    if (!customElements.get(name)) customElements.define(name, elementClass(core, kind))
  }
}
