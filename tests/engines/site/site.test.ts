import { readdirSync, readFileSync } from 'node:fs'
import { preview } from 'vite'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { fileOf, SUBPATHS } from '../../../scripts/subpaths.mjs'
import { fromEngines, launchChromium } from '../support'

const root = fromEngines('../..')
const built = (path) => readFileSync(`${root}/site/dist/${path}`, 'utf8')
const PHONE = { width: 360, height: 740 }
let browser
let server

beforeAll(async () => {
  server = await preview({ root, build: { outDir: 'site/dist' }, preview: { host: '127.0.0.1', port: 0 } })
  browser = await launchChromium()
})
afterAll(async () => {
  await browser?.close()
  await server?.close()
})

/** The test fails if the page logs an error. */
async function open(path, viewport = { width: 1400, height: 900 }) {
  const page = await browser.newPage({ viewport, baseURL: server.resolvedUrls.local[0] })
  const errors = []
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  page.on('pageerror', (error) => errors.push(String(error)))
  onTestFinished(async () => {
    await page.close()
    expect(errors).toEqual([])
  })
  page.setDefaultTimeout(20_000)
  await page.goto(path, { waitUntil: 'networkidle' })
  return page
}

const cellsOf = (row) => row.first().locator('td').allTextContents()

it('has a sidebar with every page that the README lists in its manual', async () => {
  const [manual] = readFileSync(`${root}/README.md`, 'utf8').split('\n## Manual\n')[1].split('\n## ')
  const listed = manual
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .join('')
    .match(/docs\/[\w-]+(?=\.md)/g)
  const page = await open('/')
  const links = await page.locator('.VPSidebar a').evaluateAll((all) => all.map(({ pathname }) => pathname))
  expect(links).toEqual(expect.arrayContaining(listed.map((path) => `/${path}.html`)))
  await page.locator('.VPSidebar a[href="/docs/humanize.html"]').click()
  await page.waitForURL('**/docs/humanize.html')
})

it.each([
  ['humanizeRange', '/api/functions.html#humanizerange'],
  ['Georgian', '/languages/ka.html#georgian'],
  ['RTL', '/docs/locales.html#right-to-left-languages'],
])('finds %s by search', async (query, path) => {
  const page = await open('/')
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByRole('searchbox').fill(query)
  await page.locator(`.VPLocalSearchBox a[href="${path}"]`).click()
  await page.waitForURL(`**${path}`)
})

it('shows the signature, an example and the options of humanize', async () => {
  const page = await open('/api/functions.html')
  const after = (selector) => page.locator(`#humanize ~ ${selector}`).first()
  expect(await after('.language-ts').textContent()).toMatch(
    /function humanize\(\s*duration: DurationInput,\s*options\?: HumanizeOptions,?\s*\): string/,
  )
  expect(await after('.language-tsx').textContent()).toContain('humanize(')
  const [, values, description] = await cellsOf(after('table').locator('tr', { hasText: /^zeros/ }))
  expect(values.split(', ').sort()).toEqual(["'inner'", "'keep'", "'omit'"])
  expect(description).toMatch(/zero/i)
})

it.each(SUBPATHS)('documents every value that timewords/%s exports', async (subpath) => {
  const exported = await import(`${root}/dist/${fileOf(subpath)}.js`)
  const html = built(`api/${subpath ? fileOf(subpath) : 'core'}.html`)
  const methods = (exported.default?.methods ?? []).map((name) => `core${name}`)
  const names = [...Object.keys(exported).filter((name) => name !== 'default'), ...methods]
  expect(names.filter((name) => !html.includes(`<h3 id="${name.toLowerCase()}"`))).toEqual([])
})

it('shows no type that a user cannot import', async () => {
  const read = (folder, ending) =>
    readdirSync(`${root}/${folder}`)
      .filter((file) => file.endsWith(ending))
      .map((file) => readFileSync(`${root}/${folder}/${file}`, 'utf8'))
      .join('')
  const api = read('site/dist/api', '.html')
  // A name of one word, such as `Unit`, may also be a type parameter.
  const declared = read('dist', '.d.ts').match(/(?<=^(?:type|interface) )\w+[A-Z]\w+/gm)
  const hidden = declared.filter((name) => !api.includes(`<h3 id="type-${name.toLowerCase()}"`))
  expect(hidden).toContain('RelativeInput')

  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.setContent(api.match(/<main.*?<\/main>/gs).join(''))
  const types = await page.locator('.language-ts, td:nth-child(2)').allTextContents()
  const words = new Set(types.join(' ').match(/\w+/g))
  expect(words).toContain('DurationInput')
  expect(hidden.filter((name) => words.has(name))).toEqual([])
})

it('documents the attributes of the elements, and the props of the components', async () => {
  const page = await open('/api/element.html')
  expect(await page.locator('#tw-relative ~ table').first().textContent()).toContain('absolute-after')
  await page.goto('/api/react.html')
  expect(await page.locator('#countdown ~ table').first().textContent()).toContain('onComplete')
})

it('gives the defaults of the labels, and marks the props that need a full plugin', async () => {
  const page = await open('/api/react.html')
  const about = (id, prop) =>
    page.locator(`#${id} ~ table`).first().locator(`tr:has(td:first-child :text-is("${prop}"))`).textContent()
  expect(await about('countdown', 'roundingMode')).toContain("'ceil' for a countdown")
  expect(await about('relativetime', 'maxUnits')).toContain('Needs the full plugin.')
  expect(await about('countdown', 'fractionDigits')).toContain('for words, but not for a clock')
  expect(await about('elapsed', 'case')).toContain('Needs the full plugin.')
  expect(await about('elapsed', 'maxUnits')).not.toContain('full plugin')
  expect(await about('duration', 'maxUnits')).toContain('Needs the full plugin if the value is an object')
})

it('lists a page for each language folder', () => {
  const tags = readdirSync(`${root}/locales/languages`).filter((name) => !name.endsWith('.ts'))
  expect(tags.length).toBeGreaterThan(100)
  expect(tags.filter((tag) => !built('languages/index.html').includes(`href="./${tag}.html"`))).toEqual([])
})

it('shows what is written and read in a language, in its direction', async () => {
  const page = await open('/languages/ar.html')
  const twoHours = page.locator('#units ~ table tr', { hasText: /^2 hours/ }).first()
  expect(await cellsOf(twoHours)).toEqual(['2 hours', 'ساعتان'])
  expect(await twoHours.locator('td[lang=ar][dir=rtl]').count()).toBe(1)
  expect(await page.locator('main').textContent()).toMatch(
    /model-written.*locales\/languages\/ar\/index\.ts/s,
  )

  await page.goto('/languages/ru.html')
  expect(await page.locator('#units + p + table td[lang=ru][dir=ltr]').allTextContents()).toEqual(
    expect.arrayContaining(['1 час', '2 часа', '5 часов', '1,5 часа']),
  )
  expect(await cellsOf(page.locator('tr', { hasText: 'полчаса' }))).toEqual(['полчаса', '30 minutes'])
})

it('shows a correction by an example, and says where a language writes less than English', async () => {
  const page = await open('/languages/ar.html')
  expect(await cellsOf(page.locator('tr', { hasText: '2 hours (genitive)' }))).toContain('ساعتين')
  const [, cldr, ours] = await cellsOf(page.locator('tr', { hasText: 'next Monday' }).last())
  expect([cldr, ours]).toEqual(['الأحد الماضي', 'يوم الأحد الماضي'])

  const withNote = ['ar', 'de', 'ka'].filter((tag) =>
    built(`languages/${tag}.html`).includes('only the first unit'),
  )
  expect(withNote).toEqual(['ka'])
})

it('opens the playground in the language of a page, with a link back', async () => {
  const page = await open('/languages/fa.html')
  await page.locator('main').getByRole('link', { name: 'playground' }).click()
  await page.locator('.opened time[lang=fa][dir=rtl]').waitFor()
  await page.getByRole('link', { name: 'Read the manual' }).click()
  await page.locator('.VPSidebar').waitFor()
})

it('opens the playground from the navigation', async () => {
  const page = await open('/')
  await page.locator('.VPNavBarMenu').getByRole('link', { name: 'Playground' }).click()
  await page.getByText('2 hours and 30 minutes').first().waitFor()
  expect(new URL(page.url()).pathname).toBe('/playground/')
})

it("fits the README's table of imports on a phone", async () => {
  const page = await open('/', PHONE)
  const table = page.locator('#which-import-should-i-use ~ table').first()
  expect(await table.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0)
})

it.each([
  '/',
  '/docs/performance.html',
  '/api/',
  '/api/functions.html',
  '/languages/',
  '/languages/ar.html',
  '/languages/fi.html',
  '/playground/',
])('does not scroll sideways on a phone at %s', async (path) => {
  const page = await open(path, PHONE)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width)
})
