import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { findChromium } from '../scripts/programs.mjs'

/** A page that is isolated from other origins gets a finer `performance.now()`. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

/** `measureSpeed` in Chromium, on a minified bundle such as an app would ship. */
export async function measureSpeedInChromium(filter) {
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/speed.js`],
    bundle: true,
    minify: true,
    globalName: 'bench',
    write: false,
    // Without the workspace's paths, `timewords` is the built package.
    tsconfigRaw: {},
    logLevel: 'error',
  })
  const browser = await chromium.launch({ executablePath: findChromium() })
  try {
    const page = await browser.newPage()
    page.on('console', (message) => console.error(`Chromium: ${message.text()}`))
    await page.route('**', (route) =>
      route.fulfill({ contentType: 'text/html', headers: ISOLATED, body: '' }),
    )
    await page.goto('http://localhost/')
    await page.addScriptTag({ content: outputFiles[0].text })
    return {
      version: browser.version(),
      results: await page.evaluate((text) => bench.measureSpeed(text), filter),
    }
  } finally {
    await browser.close()
  }
}
