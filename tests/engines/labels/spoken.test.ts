import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { describe, expect, it } from 'vitest'
import { bundling, chromiumPages, NOW, REACTS, serve } from '../support/pages'

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8')
const open = chromiumPages()
const page = (body) =>
  `<!doctype html><html lang="en"><title>Labels</title><main><h1>Labels</h1><div id="root">${body}</div></main>`

const SEEN = ['5m ago', '2h 30m', '4:59', '1:05', '2 hours']
const HEARD = [
  '5 minutes ago',
  '2 hours and 30 minutes',
  '4 minutes and 59 seconds',
  '1 hour and 5 minutes',
  '2 hours',
]

/** The text in Chromium's own accessibility tree. */
async function heardIn(tab) {
  const session = await tab.context().newCDPSession(tab)
  const { nodes } = await session.send('Accessibility.getFullAXTree')
  const texts = nodes
    .filter(({ ignored, role }) => !ignored && role.value === 'StaticText')
    .map(({ name }) => name.value)
  return texts.filter((text) => text.trim() && text !== 'Labels').sort()
}

/** For each label, the width that it takes, less that of the short text alone. */
const extraWidths = (tab) =>
  tab.evaluate((texts) => {
    const widthOf = (element) => Math.round(element.getBoundingClientRect().width)
    return [...document.querySelectorAll('#root p > *')].map((label, index) => {
      const plain = label.parentNode.appendChild(
        Object.assign(document.createElement('span'), { textContent: texts[index] }),
      )
      const extra = Math.abs(widthOf(label) - widthOf(plain))
      plain.remove()
      return extra > 1
    })
  }, SEEN)

async function expectSpoken({ page: tab, logs }) {
  await expect.poll(() => heardIn(tab)).toEqual([...HEARD].sort())
  expect(await extraWidths(tab)).toEqual(SEEN.map(() => false))
  await tab.clock.runFor(1000)
  await expect.poll(() => heardIn(tab)).toContain('4 minutes and 58 seconds')
  await tab.clock.resume()
  await tab.evaluate(AXE)
  expect(await tab.evaluate('axe.run().then(({ violations }) => violations.map(({ id }) => id))')).toEqual([])
  expect(logs).toEqual([])
}

describe.each(REACTS)('React %d', (_, alias) => {
  const app = `
    import core from 'timewords'
    import clock from 'timewords/clock'
    import humanize from 'timewords/humanize/mini'
    import { Countdown, Duration, Elapsed, RelativeTime, TimewordsProvider } from 'timewords/react'
    core.extend(humanize).extend(clock)
    const app = (
      <TimewordsProvider serverNow={${NOW}}>
        <p><RelativeTime value={${NOW - 300_000}} formatStyle="narrow" spoken /></p>
        <p><Duration value={9e6} formatStyle="narrow" spoken /></p>
        <p><Countdown to={${NOW + 299_000}} spoken /></p>
        <p><Elapsed since={${NOW - 3_930_000}} format="h:mm" spoken /></p>
        <p><Duration value={72e5} spoken /></p>
      </TimewordsProvider>
    )`

  it('gives screen readers only the long words, and hydrates them', async () => {
    const options = bundling('development', { alias })
    const html = await serve(`${app}; console.log(require('react-dom/server').renderToString(app))`, options)
    const opened = await open(page(html))
    await opened.run(
      `${app}; require('react-dom/client').hydrateRoot(document.querySelector('#root'), app)`,
      options,
    )
    await opened.page.clock.runFor(0)
    await expectSpoken(opened)
  })
})

it('the elements give screen readers only the long words, until spoken is removed', async () => {
  const opened = await open(
    page(`
      <p><tw-relative datetime="${NOW - 300_000}" format-style="narrow" spoken></tw-relative></p>
      <p><tw-duration value="PT2H30M" format-style="narrow" spoken></tw-duration></p>
      <p><tw-duration to="${NOW + 299_000}" format="clock" spoken></tw-duration></p>
      <p><tw-duration since="${NOW - 3_930_000}" format="h:mm" spoken></tw-duration></p>
      <p><tw-duration value="PT2H" spoken></tw-duration></p>`),
  )
  await opened.run(
    "import core from 'timewords/all'; import { defineElements } from 'timewords/element'; defineElements(core)",
  )
  await opened.texts('#root p > *').toEqual(SEEN)
  await expectSpoken(opened)
  await opened.page.evaluate("document.querySelector('tw-relative').spoken = false")
  await expect.poll(() => heardIn(opened.page)).toContain('5m ago')
})
