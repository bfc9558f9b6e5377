import { execFileSync } from 'node:child_process'
import { afterAll, beforeAll, expect } from 'vitest'
import { bundle, fromEngines, launchChromium } from '.'

export const NOW = Date.parse('2026-06-15T12:00:00Z')

export const REACTS = [
  [18, { react: 'react-18', 'react-dom': 'react-dom-18' }],
  [19, { react: 'react' }],
]

export const bundling = (mode, more) => ({
  absWorkingDir: fromEngines('.'),
  define: { 'process.env.NODE_ENV': `"${mode}"` },
  ...more,
})

/** What a program prints in Node, in a zone that is neither UTC nor the browser's. */
export async function serve(source, options) {
  return execFileSync(process.execPath, {
    input: await bundle(source, { ...options, platform: 'node' }),
    env: { ...process.env, TZ: 'America/Los_Angeles' },
    encoding: 'utf8',
  }).trim()
}

/** Keeps a Chromium for the tests of one file. Gives how to open a page in Auckland, with a clock that can be moved. */
export function chromiumPages() {
  let browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())

  return async (html, time = NOW) => {
    const page = await browser.newPage({ timezoneId: 'Pacific/Auckland' })
    const logs = []
    page.on('console', (message) => message.type() !== 'info' && logs.push(message.text()))
    page.on('pageerror', (error) => logs.push(String(error)))
    // Paused, so that a slow machine does not change a text.
    await page.clock.install({ time: time - 3_600_000 })
    await page.clock.pauseAt(time)
    await page.setContent(html)
    const texts = (selector) =>
      expect.poll(() => page.locator(selector).allTextContents(), { timeout: 10_000 })
    const run = async (source, options) => page.addScriptTag({ content: await bundle(source, options) })
    return { page, logs, texts, run }
  }
}
