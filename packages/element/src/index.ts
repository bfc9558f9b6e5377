import { type Core, core as defaultCore } from '@timewords/core'
import { DURATION, RELATIVE } from './kinds'
import { elementClass } from './text-element'

export type { DurationElement, RelativeElement } from './types'

/**
 * Defines the custom elements `<tw-relative datetime="…">` and `<tw-duration value="…">`. They use the plugins and
 * settings of `core`, or of the default core if you pass none. On a server, or when you call it again, it does
 * nothing.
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
