import { ENTRIES } from '../subpaths.mjs'
import { fromRoot } from '../workspace.mjs'

/** The cache package passes these on to the mini plugins, which do not use them, and should not load `lru-cache`. */
const LRU = /cache.src.(lru|store)\.ts$/

/** The modules that these entries import, directly or not. */
function importedBy(names, getModuleInfo) {
  const entries = names.map((name) => fromRoot(ENTRIES[name]))
  const found = new Set(entries)
  for (const id of found) for (const imported of getModuleInfo(id).importedIds) found.add(imported)
  return found
}

/**
 * Node spends more on finding and linking a file than on skimming its unused functions. So what the plugins
 * share goes into two files: `base`, which is all that the mini plugins need, and `shared`.
 */
export function nodeChunks() {
  let base
  let shared
  return (id, { getModuleInfo }) => {
    base ??= importedBy(['index', 'humanize-mini', 'relative-mini'], getModuleInfo)
    shared ??= importedBy(['humanize', 'relative', 'parse'], getModuleInfo)
    if (getModuleInfo(id).isEntry) return undefined
    if (LRU.test(id)) return 'shared'
    if (base.has(id)) return 'base'
    if (shared.has(id) && !/packages.plugin-/.test(id)) return 'shared'
  }
}
