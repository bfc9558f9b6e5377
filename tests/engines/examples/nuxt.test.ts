import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, it } from 'vitest'
import { quotedFiles, servedExample } from '../support/examples'

/** Nuxt's server reads port 0 as its default port, so it needs a free one by number. */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

const open = servedExample('nuxt', {
  build: ['node_modules/nuxt/bin/nuxt.mjs', 'build'],
  start: ['.output/server/index.mjs'],
  env: { HOST: '127.0.0.1', PORT: await freePort() },
})

const TEXTS = {
  de: /^Erstellt vor [56] Minuten\. Offen seit 3 Tagen\.$/,
  en: /^Created [56] minutes ago\. Open for 3 days\.$/,
  ka: /^შეიქმნა [56] წუთის წინ\. ღიაა 3 დღე\.$/,
}

it.each([
  ['de', ['ka', 'en']],
  ['ka', ['en', 'de']],
])('hydrates in %s and switches to %j, with no warning and no mixed text', async (first, others) => {
  const { page, logs, tables, text, shown } = await open(`/?lang=${first}`)
  await page.waitForFunction('window.useNuxtApp?.().isHydrating === false')
  await text('main').toMatch(TEXTS[first])
  expect((await shown()).filter((each) => !TEXTS[first].test(each))).toEqual([])
  for (const tag of others) {
    await page.getByRole('button', { name: tag }).click()
    await text('main').toMatch(TEXTS[tag])
  }
  const isInOneLanguage = (each) => Object.values(TEXTS).some((pattern) => pattern.test(each))
  expect((await shown()).filter((each) => !isInOneLanguage(each))).toEqual([])
  expect([logs, tables.size]).toEqual([[], 2])
})

it('is the recipe in the docs', () => {
  const files = quotedFiles('nuxt.md', 'nuxt')
  expect(files).toHaveLength(3)
  for (const { quoted, actual } of files) expect(quoted).toBe(actual)
})
