import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'

export const here = (path) => join(import.meta.dirname, path)

const HERMES_BY_PLATFORM = {
  linux: 'linux64-bin/hermes',
  darwin: 'osx-bin/hermes',
  win32: 'win64-bin/hermes.exe',
}
export const HERMES = here(`node_modules/hermes-engine-cli/${HERMES_BY_PLATFORM[process.platform]}`)

/** The program that the environment's `variable` names, or else the first of `names` on the PATH. */
export function findProgram(title, variable, names) {
  const onPath = names.flatMap((name) =>
    process.env.PATH.split(delimiter).map((directory) => join(directory, name)),
  )
  const path = process.env[variable] ?? onPath.find(existsSync)
  if (!path) throw new Error(`Install ${title}, or set ${variable} to it.`)
  return path
}

export function launchChromium() {
  const executablePath = findProgram('Chromium', 'CHROMIUM_PATH', [
    'chromium',
    'chromium-browser',
    'google-chrome',
  ])
  return chromium.launch({ executablePath })
}

/** One script, with everything that `contents` imports. */
export async function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: here('.'), loader: 'jsx' }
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
