import { existsSync, readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import manifest from '../../../package.json'
import { kilobytes } from '../../../scripts/bundle-size.mjs'
import { fromEngines, launchChromium } from '../support'
import { serve } from '../support/server'

const PACKAGE = `/npm/timewords@${manifest.version}`
const MODULE = `${PACKAGE}${manifest.unpkg.slice(1)}`
const [, documented] = /```html\n([\s\S]*?)```/.exec(
  readFileSync(fromEngines('../../docs/no-bundler.md'), 'utf8'),
)

let browser
let server
let requests

beforeAll(async () => {
  // Like jsDelivr, which also gives the default file at the package's own address.
  server = await serve(({ url }) => {
    requests.push(url.replace(PACKAGE, ''))
    const file = fromEngines(`../../${url.slice(PACKAGE.length) || manifest.jsdelivr}`)
    return url.startsWith(PACKAGE) && existsSync(file) && { script: readFileSync(file) }
  })
  browser = await launchChromium()
})
afterAll(async () => {
  await browser?.close()
  server?.close()
})

async function open(html) {
  requests = []
  const page = await browser.newPage({ timezoneId: 'UTC' })
  const logged = []
  page.on('console', (message) => logged.push(message.text()))
  page.on('pageerror', (error) => logged.push(error))
  await page.clock.setFixedTime('2026-06-15T12:00Z')
  // The page has an origin of its own, as it would beside a CDN.
  const site = await serve(() => ({ html: `<link rel="icon" href="data:,">${html}` }))
  onTestFinished(site.close)
  await page.goto(site.url)
  return { page, logged }
}

const textsOf = (page) => page.locator('tw-relative, tw-duration, output').allTextContents()

it("runs the docs' page, on one module and the table that it needs", async () => {
  const { page, logged } = await open(documented.replace(/https:[^"']+\.min\.js/g, server.url + MODULE))
  await expect.poll(() => textsOf(page)).toEqual(['3 days ago', '2 საათი და 30 წუთი', '1:01'])
  expect(requests.filter((url) => !url.endsWith('/en.js'))).toEqual([
    '/dist/timewords.min.js',
    '/dist/locales/ka.js',
  ])
  expect(logged).toEqual([])
})

it("finds its tables from the package's own address too", async () => {
  const { page } = await open(
    `<script type="module" src="${server.url}${PACKAGE}"></script><tw-duration lang="is" value="P2D"></tw-duration>`,
  )
  await expect.poll(() => textsOf(page)).toEqual(['2 dagar'])
})

it('takes further plugins from beside itself', async () => {
  const { page } = await open('')
  const result = await page.evaluate(`(async () => {
    const { core } = await import('${server.url}${MODULE}')
    await core.lazyLoad(() => import('${server.url}${PACKAGE}/dist/browser/parse.js'))
    return core.toSeconds('2h 30m')
  })()`)
  expect(result).toBe(9000)
})

it('stays under 41.5 KB', () => {
  expect(kilobytes(readFileSync(fromEngines(`../../${manifest.unpkg}`)))).toBeLessThan(41.5)
})
