import { expect, it } from 'vitest'
import { quotedFiles, servedExample } from '../support/examples'

const NEXT = 'node_modules/next/dist/bin/next'
const open = servedExample('next', {
  build: [NEXT, 'build'],
  start: [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'],
})

/** The title must have the time of day in the browser's zone. */
async function expectLocalTitle(page) {
  const inAuckland = new Intl.DateTimeFormat('en-GB', { timeZone: 'Pacific/Auckland', timeStyle: 'short' })
  const title = await page.locator('h1').getAttribute('title')
  // The page's moment is five minutes before its request, which a slow machine made up to a minute ago.
  const times = [5, 6].map((minutes) => inAuckland.format(Date.now() - minutes * 60_000))
  expect(times).toContain(title.slice(-5))
  expect(title).not.toMatch(/[a-z]/i)
}

it('logs nothing and never shows English, in languages that the browser lacks', async () => {
  const { page, logs, tables, text, shown } = await open('/')
  expect(await page.evaluate("Intl.RelativeTimeFormat.supportedLocalesOf(['ka', 'hy'])")).toEqual([])
  await text('h1').toMatch(/^[56] წუთის წინ$/)
  // The stopwatch moves only once the page is hydrated.
  await text('[role=timer]').not.toBe(await page.locator('[role=timer]').first().textContent())
  await expectLocalTitle(page)

  await page.evaluate('window.isSamePage = true')
  await page.getByText('Հայերեն').click()
  await text('h1').toMatch(/^[56] րոպե առաջ$/)
  await expectLocalTitle(page)
  await page.getByText('ქართული').click()
  await text('p').toBe('2 საათი')

  expect([await page.evaluate('window.isSamePage'), tables.size]).toEqual([true, 2])
  expect((await shown()).length).toBeGreaterThan(2)
  expect((await shown()).filter((each) => /[a-z]/i.test(each))).toEqual([])
  expect(logs).toEqual([])
})

it('renders labels straight from a Server Component, with no set-up', async () => {
  const { logs, text, shown } = await open('/plain')
  await text('time').toMatch(/^vor \d+ Jahren$/)
  expect(await shown()).toContain('15. Juni 20202 Stunden')
  expect(logs).toEqual([])
})

it('is the recipe in the docs', () => {
  const files = quotedFiles('next.md', 'next')
  expect(files).toHaveLength(6)
  for (const { quoted, actual } of files) expect(quoted).toBe(actual)
})
