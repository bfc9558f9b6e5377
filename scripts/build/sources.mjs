import { existsSync } from 'node:fs'
import { dirname, resolve, sep } from 'node:path'
import { transform } from 'esbuild'
import { ALIASES, fromRoot } from '../workspace.mjs'
import { arrowFunctions, inlineNumbers } from './compact.mjs'

export const TARGET = 'es2020'

const TABLE_IMPORT = /^\.\/locales\/([\w-]+)\.js$/
const TABLE_ID = 'table:'

/** The tag, if `id` is one of the tables, which are imported at run time and never bundled. */
export const tagOf = (id) => (id?.startsWith(TABLE_ID) ? id.slice(TABLE_ID.length) : undefined)

/** The path that an import means, perhaps without its extension. None for a dependency. */
export function locate(name, importer) {
  if (!importer) return fromRoot(name)
  if (name.startsWith('.')) return resolve(dirname(importer), name)
  const alias = ALIASES.find(({ find }) => find.test(name))
  return alias && name.replace(alias.find, alias.replacement)
}

/** A Rollup plugin that reads the workspace's TypeScript. For browsers, `<name>.browser.ts` replaces `<name>.ts`. */
export function sources({ forBrowsers = false, charset }) {
  return {
    name: 'sources',
    resolveId(name, importer) {
      if (TABLE_IMPORT.test(name)) return { id: name.replace(TABLE_IMPORT, `${TABLE_ID}$1`), external: true }
      const path = locate(name, importer)
      if (!path) return { id: name, external: true }
      const endings = [...(forBrowsers ? ['.browser.ts'] : []), '.ts', '.tsx', `${sep}index.ts`, '']
      return endings.map((ending) => path + ending).find(existsSync)
    },
    transform: (code, id) =>
      transform(code, {
        loader: id.split('.').pop(),
        sourcefile: id,
        format: 'esm',
        target: TARGET,
        jsx: 'automatic',
        charset,
        tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      }).then((result) => result.code),
  }
}

/** Where bytes count: no `lru-cache`, and compact code. */
export const browserPlugins = () => [
  sources({ forBrowsers: true, charset: 'utf8' }),
  inlineNumbers,
  arrowFunctions,
]
