import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

export const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

export const COMPILER_OPTIONS = JSON.parse(readFileSync(fromRoot('tsconfig.json'), 'utf8')).compilerOptions

/** The build and the tests find the workspace packages as the compiler does: through the `paths` of tsconfig.json. */
export const ALIASES = Object.entries(COMPILER_OPTIONS.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '(.+)')}$`),
  replacement: fromRoot(path.replace('*', '$1')),
}))
