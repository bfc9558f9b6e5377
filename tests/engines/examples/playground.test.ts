import { execFileSync } from 'node:child_process'
import { build, preview } from 'vite'
import { afterAll, afterEach, beforeAll, expect, it, vi } from 'vitest'
import { LANGUAGES } from '../../../examples/playground/src/languages'
import { bundle, fromEngines, launchChromium } from '../support'

const root = fromEngines('../../examples/playground')
const NOW = Date.parse('2026-06-18T12:00Z')
const PHONE = { width: 320, height: 640 }
const DURATION = 'Format the duration'
let browser
let server

beforeAll(async () => {
  // Under Vitest's NODE_ENV, Vite would bundle the development builds.
  vi.stubEnv('NODE_ENV', 'production')
  await build({ root, logLevel: 'error' }).finally(vi.unstubAllEnvs)
  // The build does not know this path, so an absolute URL in it would fail.
  server = await preview({ root, base: '/some/path/', preview: { host: '127.0.0.1', port: 0 } })
  browser = await launchChromium()
})
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())))
afterAll(async () => {
  await browser?.close()
  await server?.close()
})

async function open({ failing, query = '', ...options } = {}) {
  const permissions = ['clipboard-read', 'clipboard-write']
  const page = await browser.newPage({ timezoneId: 'UTC', permissions, ...options })
  const scripts = []
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  page.on(
    'request',
    (request) =>
      request.url().endsWith('.js') && scripts.push(request.url().match(/([^/]+)-[\w-]{8}\.js$/)[1]),
  )
  if (failing) await page.route(failing, (route) => route.abort())
  await page.clock.install({ time: NOW })
  await page.goto(server.resolvedUrls.local[0] + query, { waitUntil: 'networkidle' })
  const card = (name) => page.getByRole('region', { name, exact: true })
  const text = (selector, name) =>
    expect.poll(() => (name ? card(name) : page).locator(selector).first().textContent(), { timeout: 5000 })
  async function pick(tag) {
    await page.getByRole('banner').getByLabel('Language').selectOption(tag)
    await page.locator(`.opened time[lang=${tag}]`).waitFor()
  }
  async function copy(name) {
    await card(name).locator('.snippet button').click()
    await text('.snippet button', name).toBe('Copied')
    return page.evaluate('navigator.clipboard.readText()')
  }
  /** The plugins and tables fetched since the last call. Shared chunks are left out. */
  const fetched = () =>
    scripts
      .splice(0)
      .filter((name) => !/^(index|chunk|rolldown|preload)/.test(name))
      .sort()
  return { page, errors, card, text, pick, copy, fetched }
}

/** What a module prints in Node, at the time that the page has. */
const outputOf = (code) =>
  execFileSync(process.execPath, ['--input-type=module'], {
    input: `Date.now = () => ${NOW}\n${code}`,
    cwd: root,
    env: { ...process.env, TZ: 'UTC' },
    encoding: 'utf8',
  }).trimEnd()

it('first fetches only the plugins in use, and then one table for Georgian', async () => {
  const { text, pick, fetched, errors } = await open({ viewport: PHONE })
  await text('.result').toBe('2 hours and 30 minutes')
  expect(fetched()).toEqual(['date', 'humanize', 'parse', 'relative'])
  await pick('ka')
  await text('.result').toBe('2 საათი და 30 წუთი')
  expect([fetched(), errors]).toEqual([['ka', 'locales'], []])
})

it('shows live labels on arrival, and updates them', async () => {
  const { page, text } = await open({ viewport: PHONE })
  const { y, height } = await page.locator('.opened time').boundingBox()
  expect(y + height).toBeLessThan(PHONE.height)
  await text('.opened time').toMatch(/^now$|seconds? ago$/)
  await text('.feed time [aria-hidden]').toBe('3m ago')
  await page.clock.fastForward('10:00')
  await text('.opened time').toBe('10 minutes ago')
  await text('.feed time [aria-hidden]').toBe('13m ago')
  await text('.feed time :not([aria-hidden])').toBe('13 minutes ago')
  await text('.countdown time').toBe('0:00')
})

it('loads the table of a missing language or case when it comes into view', async () => {
  const { page, text, fetched } = await open({ viewport: PHONE })
  await text('dd[lang=cy]').toBe('Loading…')
  expect(fetched()).not.toContain('cy')
  await page.locator('dd[lang=cy]').scrollIntoViewIfNeeded()
  await text('dd[lang=cy]').toBe('2 awr, 30 munud')
  expect(fetched()).toContain('cy')
  await page.locator('dd[lang=pl]').scrollIntoViewIfNeeded()
  await text('dd[lang=de] b').toBe('3 Tagen')
  await text('dd[lang=pl] b').toBe('2 godzin')
  await text('dd[lang=ru] b').toBe('21 минуту')
})

it('parses what is typed, marks an error, and copies the code, all by keyboard', async () => {
  const { page, card, text } = await open()
  await page.getByRole('textbox', { name: 'Duration' }).waitFor()
  for (const key of ['Tab', 'Tab', 'Tab']) await page.keyboard.press(key)
  await page.keyboard.type('1,5 h')
  await text('.result').toBe('1.5 hours')
  await page.keyboard.type(' 5 parsecs')
  await text('mark').toBe('parsecs')
  await page.getByLabel('unitDisplay').press('n')
  await card(DURATION).getByRole('button', { name: 'Copy' }).press('Enter')
  expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(
    /^import \{ humanize \} from 'timewords\/functions'$[\s\S]*humanize\(\s*\{ hours: 1\.5.*\s.*unitDisplay: 'narrow' \}/m,
  )
})

it('parses a date in the selected language, and asks for a missing tense', async () => {
  const { page, text, pick } = await open()
  await page.clock.setFixedTime(NOW)
  await pick('de')
  await text('.result', 'Parse a date').toBe('Sonntag, 18. Februar 2024 um 12:00')
  await page.getByRole('textbox', { name: 'Date or time' }).fill('3 Tage')
  await text('.error code').toBe('ambiguous')
  await page.getByLabel('tense').selectOption('future')
  await text('.result', 'Parse a date').toBe('Sonntag, 21. Juni 2026 um 12:00')
})

it.each([...['en', 'de', 'ar-EG', 'ka'].map((tag) => [tag, 'functions']), ['en', 'core'], ['ru', 'core']])(
  'in %s, the copied code with %s prints what the page shows',
  async (tag, style) => {
    const { page, card, pick, copy, errors } = await open()
    await page.clock.setFixedTime(NOW)
    await pick(tag)
    await page.getByLabel('Code style').selectOption(style)
    await card('Parse a duration').getByRole('button').first().click()
    await card(DURATION).getByLabel('case').selectOption('accusative')
    await card(DURATION).getByLabel('signDisplay').selectOption('always')
    for (const name of [DURATION, 'Parse a date', 'Format a range', 'Format relative time']) {
      expect(outputOf(await copy(name)), name).toBe(await card(name).locator('.result').textContent())
    }
    expect([await page.locator('.error').count(), errors]).toEqual([0, []])
  },
)

it('parses the first samples of every language', async () => {
  const { page, card, pick } = await open()
  for (const { tag, duration } of LANGUAGES) {
    await pick(tag)
    await card('Parse a duration').getByRole('button', { name: duration }).click()
    expect(await page.locator('.error').allTextContents(), tag).toEqual([])
  }
})

it.each([
  ['ka', '2 საათი'],
  ['fi', '2 tuntia ja 30 minuuttia'],
  ['de-AT', '2 Stunden und 30 Minuten'],
])('opens in %s from a link', async (tag, duration) => {
  const { page, text, pick, errors } = await open({ query: `?locale=${tag}` })
  await text('.result').toBe(duration)
  expect([await page.locator('.error, header a').count(), errors]).toEqual([0, []])
  await pick('en')
  await pick(tag)
})

it('says so if the language of a link has no table', async () => {
  const { text } = await open({ query: '?locale=xx' })
  await text('[role=alert]').toContain('“xx”')
  await text('.result').toBe('2 hours and 30 minutes')
})

it('escapes typed text in the copied code', async () => {
  const { page, copy } = await open()
  const typed = `5 o'clock "\\`
  await page.getByRole('textbox', { name: 'Date or time' }).fill(typed)
  const code = await copy('Parse a date')
  expect(outputOf(code.replace(/^import.*/, 'const parseRelative = String, formatDate = String'))).toBe(typed)
})

it.each(['en', 'ka'])('in %s, the copied React app shows the same label', async (tag) => {
  const { page, pick, copy } = await open()
  await pick(tag)
  const content = await bundle(await copy('Live labels'))
  const app = await browser.newPage()
  await app.clock.setFixedTime(await page.evaluate('Date.now()'))
  await app.setContent('<div id="root"></div>')
  await app.addScriptTag({ content })
  expect(await app.locator('time').textContent()).toBe(await page.locator('.feed time').first().textContent())
})

it('keeps working when chunks fail, and can load a table again', async () => {
  const failing = /\/(ka|relative)-/
  const { page, text, pick, errors } = await open({ failing })
  await pick('ka')
  await text('.status.failed:has-text("locales")').toBe('timewords/locales/ka failed')
  await text('.result').toBe('2 hours and 30 minutes')
  await text('p', 'Format relative time').toMatch(/^This part did not load/)
  await text('.countdown time').toMatch(/^[45]:\d\d$/)
  await pick('de')
  await text('.result').toBe('2 Stunden und 30 Minuten')
  await page.unroute(failing)
  await page.getByRole('button', { name: 'Try again' }).click()
  await text('dd[lang=ka]').toBe('2 საათი და 30 წუთი')
  expect(errors).toEqual([])
})

it('fits a phone, right to left too', async () => {
  const { page, text, pick } = await open({ viewport: PHONE })
  await pick('ar-EG')
  await text('.result[dir=rtl]').toBe('ساعتان و٣٠ دقيقة')
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.width)
})
