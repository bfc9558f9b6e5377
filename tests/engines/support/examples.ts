import { execFileSync, spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import { afterAll, beforeAll, expect } from 'vitest'
import { fromEngines, launchChromium } from '.'
import { documentedFiles } from './docs'

const ENVIRONMENT = {
  NODE_ENV: 'production',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  // Neither UTC nor the browser's zone.
  TZ: 'America/Los_Angeles',
}
/** How a table for one of the examples' languages starts, in any bundler's output. */
const TABLE = /tag\W{1,4}(de|hy|ka)\W/

const folderOf = (example) => fromEngines(`../../examples/${example}`)

/** Runs in the page. Keeps every text that its `main` ever has. */
function recordTexts() {
  window.shown = new Set()
  new MutationObserver(() => shown.add(document.querySelector('main')?.textContent ?? '')).observe(document, {
    childList: true,
    characterData: true,
    subtree: true,
  })
}

/** Resolves with a server's address, once it has printed that. */
function originOf(server) {
  return new Promise((resolve, reject) => {
    let output = ''
    server.stdout.on('data', (text) => {
      output += stripVTControlCharacters(`${text}`)
      const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(output)
      if (origin) resolve(origin[0])
    })
    server.on('exit', (code) => reject(new Error(`The server ended with ${code}: ${output}`)))
  })
}

/**
 * Builds and serves the app in a folder for the tests of one file. `build` and `start` are arguments for Node.
 * Gives how to open one of its pages in Chromium.
 */
export function servedApp(folder, { build, start, env }) {
  const options = { cwd: folder, env: { ...process.env, ...ENVIRONMENT, ...env } }
  let browser
  let server
  let origin
  const logs = []

  beforeAll(async () => {
    execFileSync(process.execPath, build, { ...options, stdio: 'pipe' })
    server = spawn(process.execPath, start, options)
    server.stderr.on('data', (text) => logs.push(`server: ${text}`))
    origin = await originOf(server)
    browser = await launchChromium()
  })
  afterAll(async () => {
    server?.kill()
    await browser?.close()
  })

  return async (path) => {
    const page = await browser.newPage({ timezoneId: 'Pacific/Auckland' })
    page.on('console', (message) => logs.push(message.text()))
    page.on('pageerror', (error) => logs.push(String(error)))
    await page.addInitScript(recordTexts)
    // Tables are slow to come, as on a real network.
    const tables = new Set()
    await page.route('**/*.js', async (route) => {
      const response = await route.fetch()
      if (TABLE.test(await response.text())) {
        tables.add(route.request().url())
        await new Promise((resolve) => setTimeout(resolve, 500))
      }
      await route.fulfill({ response })
    })
    await page.goto(origin + path)
    return {
      page,
      logs,
      tables,
      text: (selector) =>
        expect.poll(() => page.locator(selector).first().textContent(), { timeout: 30_000 }),
      shown: () => page.evaluate('[...shown].filter(Boolean)'),
    }
  }
}

export const servedExample = (example, commands) => servedApp(folderOf(example), commands)

/** The files that a guide quotes, each under a comment with its path, beside their text in the example. */
export function quotedFiles(guide, example) {
  return Object.entries(documentedFiles(guide)).map(([path, quoted]) => ({
    quoted,
    actual: readFileSync(`${folderOf(example)}/${path}`, 'utf8'),
  }))
}
