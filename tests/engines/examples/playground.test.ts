import { build, preview } from 'vite'
import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { fromEngines, launchChromium } from '../support'

const root = fromEngines('../../examples/playground')
let browser
let server

beforeAll(async () => {
  // Under Vitest's NODE_ENV, Vite would bundle the development builds.
  vi.stubEnv('NODE_ENV', 'production')
  await build({ root, logLevel: 'error' }).finally(vi.unstubAllEnvs)
  server = await preview({ root, preview: { host: '127.0.0.1', port: 0 } })
  browser = await launchChromium()
})
afterAll(async () => {
  await browser?.close()
  await server?.close()
})

async function open({ failing, ...options } = {}) {
  const page = await browser.newPage(options)
  const scripts = []
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  page.on(
    'request',
    (request) =>
      request.url().endsWith('.js') && scripts.push(request.url().match(/([^/]+)-[\w-]{8}\.js$/)[1]),
  )
  if (failing) await page.route(failing, (route) => route.abort())
  await page.clock.install()
  await page.goto(server.resolvedUrls.local[0], { waitUntil: 'networkidle' })
  const text = (selector) =>
    expect.poll(() => page.locator(selector).first().textContent(), { timeout: 5000 })
  const pick = (tag) => page.getByLabel('Language').selectOption(tag)
  /** The plugins and tables fetched since the last call. Shared chunks are left out. */
  const fetched = () =>
    scripts
      .splice(0)
      .filter((name) => !/^(index|chunk|rolldown|preload)/.test(name))
      .sort()
  return { page, errors, text, pick, fetched }
}

it('first fetches only the two plugins in use, and then one table for Georgian', async () => {
  const { text, pick, fetched, errors } = await open()
  await text('.result').toBe('2 hours and 30 minutes')
  expect(fetched()).toEqual(['humanize', 'parse'])
  await pick('ka')
  await text('.result').toBe('2 საათი და 30 წუთი')
  expect([fetched(), errors]).toEqual([['ka', 'locales'], []])
})

it('reads what is typed, points at a fault, and copies the call, all by keyboard', async () => {
  const { page, text } = await open({ permissions: ['clipboard-read', 'clipboard-write'] })
  await page.getByRole('textbox', { name: 'Duration' }).waitFor()
  for (const key of ['Tab', 'Tab']) await page.keyboard.press(key)
  await page.keyboard.type('1,5 h')
  await text('.result').toBe('1.5 hours')
  await page.keyboard.type(' 5 parsecs')
  await text('mark').toBe('parsecs')
  await page.getByLabel('unitDisplay').press('n')
  await page.getByRole('button', { name: 'Copy' }).press('Enter')
  expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(
    /^core\.humanize\(\{ hours: 1\.5.*unitDisplay: 'narrow' \}\)$/,
  )
})

it('reads a moment in the language that is picked, and asks for a missing tense', async () => {
  const { page, text, pick } = await open({ timezoneId: 'UTC' })
  await page.clock.setFixedTime('2026-06-18T12:00Z')
  await pick('de')
  await text('.moment').toBe('Sonntag, 18. Februar 2024 um 12:00')
  await page.getByRole('textbox', { name: 'Moment' }).fill('3 Tage')
  await text('.fault code').toBe('ambiguous')
  await page.getByLabel('tense').selectOption('future')
  await text('.moment').toBe('Sonntag, 21. Juni 2026 um 12:00')
})

it('keeps working when chunks fail', async () => {
  const { page, text, pick, errors } = await open({ failing: /\/(ka|relative)-/ })
  await pick('ka')
  await text('.status.failed').toBe('timewords/locales/ka failed')
  await text('.result').toBe('2 hours and 30 minutes')
  await page.getByRole('button', { name: 'Start the feed' }).click()
  await text('.countdown time').toMatch(/^[45]:\d\d$/)
  await pick('de')
  await text('.result').toBe('2 Stunden und 30 Minuten')
  expect(errors).toEqual([])
})

it('ticks under a fake clock', async () => {
  const { page, text } = await open()
  await page.getByRole('button', { name: 'Start the feed' }).click()
  await text('.feed li:nth-child(2) time').toBe('3 minutes ago')
  await page.clock.fastForward('10:00')
  await text('.feed li:nth-child(2) time').toBe('13 minutes ago')
  await text('.countdown time').toBe('0:00')
})

it('fits a phone, right to left too', async () => {
  const { page, text, pick } = await open({ viewport: { width: 320, height: 640 } })
  await pick('ar-EG')
  await text('.result[dir=rtl]').toBe('ساعتان و٣٠ دقيقة')
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320)
})
