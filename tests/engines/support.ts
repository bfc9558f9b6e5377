import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'

export const here = (path) => join(import.meta.dirname, path)

export function launchChromium() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    process.env.PATH.split(delimiter).map((directory) => join(directory, name)),
  )
  const executablePath = process.env.CHROMIUM_PATH ?? onPath.find(existsSync)
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM_PATH to a Chromium or Chrome.')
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
