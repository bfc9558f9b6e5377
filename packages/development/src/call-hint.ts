import type { Plugin } from '@timewords/core'

/** The same plugin, as a function that explains the mistake of calling it. In production, that is a bare TypeError. */
export function withCallHint<Methods extends object>(plugin: Plugin<Methods>): Plugin<Methods> {
  const [method] = plugin.methods
  function explain(): never {
    throw new TypeError(
      `${plugin.name} exports a plugin, which cannot be called: import { ${method} } from 'timewords/functions', or call core.extend(plugin).${method}(…).`,
    )
  }
  return Object.defineProperties(
    explain,
    Object.getOwnPropertyDescriptors(plugin),
  ) as unknown as Plugin<Methods>
}
