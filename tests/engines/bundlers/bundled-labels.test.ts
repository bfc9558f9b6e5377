import { existsSync, readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import webpack from 'webpack'
import { launchChromium } from '../support'
import { createApp } from '../support/app'
import { serve } from '../support/server'

const SET_UP = `
const fiveMinutesAgo = Date.now() - 300_000
const root = document.querySelector('main')`

const PROGRAMS = {
  React: `${SET_UP}
    import { createElement } from 'react'
    import { createRoot } from 'react-dom/client'
    import { RelativeTime } from 'timewords/react'
    createRoot(root).render(createElement(RelativeTime, { value: fiveMinutesAgo, locale: 'de' }))`,
  Vue: `${SET_UP}
    import { createApp, h } from 'vue'
    import { useRelative } from 'timewords/vue'
    createApp({
      setup() {
        const age = useRelative(fiveMinutesAgo, { locale: 'de' })
        return () => h('time', age.value)
      },
    }).mount(root)`,
}

let app
let browser
beforeAll(async () => {
  app = createApp(['react', 'react-dom', 'vue'])
  browser = await launchChromium()
})
afterAll(async () => {
  await browser?.close()
  app.remove()
})

const vite = (name, major) => async (input, outDir) => {
  const { build, version } = await import(name)
  expect(parseInt(version, 10)).toBe(major)
  vi.stubEnv('NODE_ENV', 'production')
  const rollupOptions = { input, output: { entryFileNames: 'main.js' } }
  await build({ root: app.root, logLevel: 'error', build: { outDir, rollupOptions } }).finally(
    vi.unstubAllEnvs,
  )
}

/** Each writes `main.js` into the given folder. */
const BUNDLERS = {
  'Vite 5': vite('vite-5', 5),
  'Vite 6': vite('vite-6', 6),
  'Vite 7': vite('vite-7', 7),
  'Vite 8': vite('vite', 8),
  async webpack(entry, path) {
    // With the default minifier of webpack 5.114, React renders nothing, even in an app without timewords.
    const optimization = { minimize: false }
    const stats = await promisify(webpack)({ mode: 'production', entry, output: { path }, optimization })
    expect(stats.compilation.errors).toEqual([])
  },
}

describe.each(Object.keys(BUNDLERS))('built with %s', (bundler) => {
  it.each(Object.keys(PROGRAMS))('a %s label shows its text in Chromium', async (framework) => {
    const out = app.path(`out/${bundler}/${framework}`)
    await BUNDLERS[bundler](app.write('app.mjs', PROGRAMS[framework]), out)
    const site = await serve(({ url }) =>
      url === '/'
        ? { html: '<main></main><script type="module" src="/main.js"></script>' }
        : existsSync(out + url) && { script: readFileSync(out + url) },
    )
    onTestFinished(site.close)

    const page = await browser.newPage()
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    await page.goto(site.url)
    await expect
      .poll(async () => [errors, await page.locator('time').allTextContents()], { timeout: 10_000 })
      .toEqual([[], ['vor 5 Minuten']])
  })
})
