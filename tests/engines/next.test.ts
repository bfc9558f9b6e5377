import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { here, launchChromium } from './support'

const EXAMPLE = here('../../examples/next')
const NEXT = 'node_modules/next/dist/bin/next'
const options = {
  cwd: EXAMPLE,
  env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
}
let browser
let server
let serverOutput = ''
let serverErrors = ''
let origin

beforeAll(async () => {
  execFileSync(process.execPath, [NEXT, 'build'], options)
  server = spawn(process.execPath, [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'], options)
  server.stdout.on('data', (text) => (serverOutput += text))
  server.stderr.on('data', (text) => (serverErrors += text))
  while (!serverOutput.includes('Ready')) await once(server.stdout, 'data')
  ;[origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(serverOutput)
  browser = await launchChromium()
})
afterAll(async () => {
  server?.kill()
  await browser?.close()
})

/** Runs in the page. Keeps every text that its `main` ever has. */
function recordTexts() {
  window.shown = new Set()
  new MutationObserver(() => shown.add(document.querySelector('main')?.textContent ?? '')).observe(document, {
    childList: true,
    characterData: true,
    subtree: true,
  })
}

it('logs nothing and never shows English, in languages that the browser lacks', async () => {
  const page = await browser.newPage({ timezoneId: 'Pacific/Auckland' })
  const logs = []
  page.on('console', (message) => logs.push(message.text()))
  page.on('pageerror', (error) => logs.push(String(error)))
  await page.addInitScript(recordTexts)
  // Tables are slow to come, as on a real network.
  let tables = 0
  await page.route('**/*.js', async (route) => {
    const response = await route.fetch()
    if (/საათი|ժամ/.test(await response.text())) {
      tables++
      await new Promise((resolve) => setTimeout(resolve, 500))
    }
    await route.fulfill({ response })
  })
  const text = (selector) =>
    expect.poll(() => page.locator(selector).first().textContent(), { timeout: 30_000 })

  await page.goto(origin)
  expect(await page.evaluate("Intl.RelativeTimeFormat.supportedLocalesOf(['ka', 'hy'])")).toEqual([])
  await text('h1').toMatch(/^[56] წუთის წინ$/)
  // The stopwatch moves only once the page is hydrated.
  await text('[role=timer]').not.toBe(await page.locator('[role=timer]').first().textContent())

  await page.evaluate('window.isSamePage = true')
  await page.getByText('Հայերեն').click()
  await text('h1').toMatch(/^[56] րոպե առաջ$/)
  await page.getByText('ქართული').click()
  await text('p').toBe('2 საათი')

  const shown = await page.evaluate('[...shown]')
  expect([await page.evaluate('window.isSamePage'), tables]).toEqual([true, 2])
  expect(shown.length).toBeGreaterThan(2)
  expect(shown.filter((each) => /[a-z]/i.test(each))).toEqual([])
  expect([logs, serverErrors]).toEqual([[], ''])
})

it('is the recipe in the docs', () => {
  const page = readFileSync(here('../../docs/next.md'), 'utf8')
  const quoted = [...page.matchAll(/```jsx\n\/\/ (.+)\n([\s\S]+?)```/g)]
  expect(quoted).toHaveLength(3)
  for (const [, path, code] of quoted) expect(code).toBe(readFileSync(`${EXAMPLE}/${path}`, 'utf8'))
})
