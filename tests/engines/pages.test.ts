import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { bundle, here, launchChromium } from './support'

const NOW = Date.parse('2026-06-15T12:00:00Z')
let browser

beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser?.close())

async function open(html, time = NOW) {
  const page = await browser.newPage({ timezoneId: 'Pacific/Auckland' })
  const logs = []
  page.on('console', (message) => message.type() !== 'info' && logs.push(message.text()))
  page.on('pageerror', (error) => logs.push(String(error)))
  await page.clock.install({ time })
  await page.setContent(html)
  const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents(), { timeout: 5000 })
  return { page, logs, texts }
}

describe.each([
  [18, { react: 'react-18', 'react-dom': 'react-dom-18' }],
  [19, { react: 'react' }],
])('React %i', (major, alias) => {
  const APP = `
    import core from 'timewords/all'
    import { version } from 'react'
    import { Countdown, Duration, RelativeTime, TimewordsProvider, useRelative } from 'timewords/react'
    if (parseInt(version) !== ${major}) throw new Error(version)
    const Hook = () => <p>{useRelative(${NOW})}</p>
    const app = (
      <TimewordsProvider core={core}>
        <RelativeTime value={${NOW}} valueComponent="b" />
        <RelativeTime value="2026-06-15 23:00" />
        <Hook />
        <Countdown to={${NOW + 600_000}} />
        <TimewordsProvider serverNow={${NOW}}><RelativeTime value={${NOW}} /></TimewordsProvider>
        <TimewordsProvider locale="ka"><Duration value={7200000} /></TimewordsProvider>
      </TimewordsProvider>
    )`

  it.each(['development', 'production'])(
    'hydrates minutes later, in another zone, and logs nothing in %s',
    async (mode) => {
      const options = { alias, absWorkingDir: here('.'), define: { 'process.env.NODE_ENV': `"${mode}"` } }
      const server = `${APP}; import { renderToString } from 'react-dom/server'; Date.now = null; console.log(renderToString(app))`
      const html = execFileSync(process.execPath, {
        input: await bundle(server, { ...options, platform: 'node' }),
        encoding: 'utf8',
      })
      const client = `${APP}; import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.querySelector('main'), app)`
      const { page, logs, texts } = await open(`<main>${html.trim()}</main>`, NOW + 300_000)
      await texts('time, p').toEqual([
        'June 15, 2026',
        'June 15, 2026',
        'June 15, 2026',
        '',
        'now',
        '2 საათი',
      ])
      await page.addScriptTag({ content: await bundle(client, options) })
      await texts('time, p').toEqual([
        '5 minutes ago',
        '1 hour ago',
        '5 minutes ago',
        expect.stringMatching(/^[45]:\d\d$/),
        '5 minutes ago',
        '2 საათი',
      ])
      expect(logs).toEqual([])
    },
  )
})

describe('the elements', () => {
  let script
  beforeAll(async () => {
    const source =
      "import core from 'timewords/all'; import { defineElements } from 'timewords/element'; defineElements(core)"
    script = `<script>${await bundle(source)}</script>`
  })

  it('show what the docs say, and tick', async () => {
    const [, html] = /```html\n([^`]+)```/.exec(readFileSync(here('../../docs/elements.md'), 'utf8'))
    const { page, logs, texts } = await open(script + html)
    const promised = [...html.matchAll(/<!-- (.+) -->/g)].map(([, text]) => text)
    await texts('tw-relative, tw-duration').toEqual(promised)
    await page.clock.fastForward('02:00')
    await texts('tw-relative >> nth=0').toEqual(['7 minutes ago'])
    expect(await page.locator('tw-relative').first().getAttribute('title')).toBe(
      'Monday, June 15, 2026 at 11:55 PM',
    )
    expect(logs).toEqual([])
  })

  it('follow the nearest lang, also from a shadow tree, and load its table', async () => {
    const { page, logs, texts } = await open(`${script}<div lang="de"></div>`)
    await page.evaluate(
      `document.querySelector('div').attachShadow({ mode: 'open' }).innerHTML = '<tw-relative datetime="2026-06-01"></tw-relative>'`,
    )
    await texts('tw-relative').toEqual(['vor 2 Wochen'])
    await page.evaluate("document.querySelector('div').lang = 'ka'")
    await texts('tw-relative').toEqual(['2 კვირის წინ'])
    expect([await page.locator('tw-relative').getAttribute('title'), logs]).toEqual(['1 ივნისი, 2026', []])
  })

  it("keep the server's text for a bad value and an author's title, and write text, never HTML", async () => {
    const { page, texts } = await open(`${script}
      <tw-relative datetime="2026-02-30">in February</tw-relative>
      <tw-duration value="soon">a while</tw-duration>
      <tw-relative datetime="2026-06-01" title="mine">June</tw-relative>
      <tw-duration value="PT1H" labels='{"hours":"<img src=x> {0}"}'></tw-duration>`)
    await texts('tw-relative, tw-duration').toEqual([
      'in February',
      'a while',
      '2 weeks ago',
      '<img src=x> 1',
    ])
    await page.evaluate("document.querySelector('[title=mine]').setAttribute('datetime', 'nope')")
    await texts('[title=mine]').toEqual(['June'])
  })

  it('recover from a framework that rewrites their text, from a clone, and from a broken neighbour', async () => {
    const { page, texts } = await open(
      `${script}<tw-duration value="1" unit-display="shrt"></tw-duration><tw-relative datetime="2026-06-01"></tw-relative>`,
    )
    await texts('tw-relative').toEqual(['2 weeks ago'])
    await page.evaluate(`
      const label = document.querySelector('tw-relative')
      const clone = label.cloneNode(true)
      clone.setAttribute('datetime', '2020-01-01')
      label.after(clone)
      label.textContent = 'June 1'
      document.documentElement.lang = 'de'`)
    await texts('tw-relative').toEqual(['vor 2 Wochen', 'vor 6 Jahren'])
    expect(await page.locator('tw-relative').last().getAttribute('title')).toBe('Mittwoch, 1. Januar 2020')
    await page.evaluate("document.querySelector('tw-relative').setAttribute('datetime', '2026')")
    await texts('tw-relative').toEqual(['June 1', 'vor 6 Jahren'])
  })

  it('write only text that changed', async () => {
    const { page, texts } = await open(
      `${script}<tw-relative datetime="${NOW - 60_000}"></tw-relative><tw-relative datetime="2020-01-01"></tw-relative>`,
    )
    await texts('tw-relative').toEqual(['1 minute ago', '6 years ago'])
    await page.evaluate(
      'window.writes = 0; new MutationObserver((all) => (writes += all.length)).observe(document.body, { childList: true, characterData: true, subtree: true })',
    )
    await page.clock.runFor('03:00')
    expect(await page.evaluate('writes')).toBe(3)
  })
})
