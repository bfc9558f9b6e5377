import { expect, it } from 'vitest'
import { quotedFiles, servedExample } from '../support/examples'

const VITE = 'node_modules/vite/bin/vite.js'
const open = servedExample('sveltekit', {
  build: [VITE, 'build'],
  start: [VITE, 'preview', '--host', '127.0.0.1', '--port', '0'],
})

const TEXTS = {
  de: /^Erstellt vor [56] Minuten\. Noch \d+:\d\d\.$/,
  en: /^Created [56] minutes ago\. Time left: \d+:\d\d\.$/,
  ka: /^შეიქმნა [56] წუთის წინ\. დარჩა \d+:\d\d\.$/,
}

it.each([
  ['de', ['ka', 'en']],
  ['ka', ['en', 'de']],
])('hydrates in %s and navigates to %j, with no warning and no mixed text', async (first, others) => {
  const { page, logs, tables, text, shown } = await open(`/${first}`)
  // The countdown moves only once the page is hydrated.
  await text('main').not.toBe(await page.locator('main').textContent())
  expect((await shown()).filter((each) => !TEXTS[first].test(each))).toEqual([])
  await page.evaluate('window.isSamePage = true')
  for (const tag of others) {
    await page.getByRole('link', { name: tag }).click()
    await text('main').toMatch(TEXTS[tag])
  }
  const isInOneLanguage = (each) => Object.values(TEXTS).some((pattern) => pattern.test(each))
  expect((await shown()).filter((each) => !isInOneLanguage(each))).toEqual([])
  expect([await page.evaluate('window.isSamePage'), logs, tables.size]).toEqual([true, [], 1])
})

it('is the recipe in the docs', () => {
  const files = quotedFiles('sveltekit.md', 'sveltekit')
  expect(files).toHaveLength(4)
  for (const { quoted, actual } of files) expect(quoted).toBe(actual)
})
