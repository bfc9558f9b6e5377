import { join } from 'node:path'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { findChromium } from '../../../scripts/programs.mjs'

export { findProgram } from '../../../scripts/programs.mjs'

/** A path from tests/engines, where the packages for these tests are installed. */
export const fromEngines = (path) => join(import.meta.dirname, '..', path)

const HERMES_BY_PLATFORM = {
  linux: 'linux64-bin/hermes',
  darwin: 'osx-bin/hermes',
  win32: 'win64-bin/hermes.exe',
}
export const HERMES = fromEngines(`node_modules/hermes-engine-cli/${HERMES_BY_PLATFORM[process.platform]}`)

export const launchChromium = () => chromium.launch({ executablePath: findChromium() })

/** One script, with everything that `contents` imports. */
export async function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: fromEngines('.'), loader: 'jsx' }
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    write: false,
    jsx: 'automatic',
    logLevel: 'error',
    tsconfigRaw: {},
    ...options,
  })
  return outputFiles[0].text
}
