import { readFileSync } from 'node:fs'
import { beforeAll, describe, expect, it } from 'vitest'
import { bundle, fromEngines } from '../support'
import { bundling, chromiumPages, NOW, REACTS } from '../support/pages'

const open = chromiumPages()
const BOTH = 'tw-relative, tw-duration'

let script
beforeAll(async () => {
  const source =
    "import core from 'timewords/all'; import { defineElements } from 'timewords/element'; defineElements(core)"
  script = `<script>${await bundle(source)}</script>`
})

it('show what the docs say, and tick', async () => {
  const [, html] = /```html\n([^`]+)```/.exec(readFileSync(fromEngines('../../docs/elements.md'), 'utf8'))
  const { page, logs, texts } = await open(script + html)
  const promised = [...html.matchAll(/<!-- (.+) -->/g)].map(([, text]) => text)
  await texts(BOTH).toEqual(promised)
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
  await texts(BOTH).toEqual(['in February', 'a while', '2 weeks ago', '<img src=x> 1'])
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

it('read digits as what each attribute means', async () => {
  const { logs, texts } = await open(`${script}
    <tw-relative datetime="20260612" now="20260615"></tw-relative>
    <tw-relative datetime="2026-06-15T06:00" time-zone="-0500"></tw-relative>
    <tw-relative datetime="${NOW}" now="${NOW + 60_000}" max-units="2" unit-display=""></tw-relative>
    <tw-relative datetime="${NOW}" now-label="0"></tw-relative>
    <tw-relative datetime='{"epochSeconds":${NOW / 1000 - 60}}' format-style="narrow"></tw-relative>
    <tw-duration value="2026"></tw-duration>
    <tw-duration value="1h30" units="hours, minutes" pad></tw-duration>`)
  await texts(BOTH).toEqual([
    '3 days ago',
    '1 hour ago',
    '1 minute ago',
    '0',
    '1m ago',
    '2 seconds and 26 milliseconds',
    '1 hour and 30 minutes',
  ])
  expect(logs).toEqual([])
})

it("take an option under its property's name, as a server writes it and as Vue removes it", async () => {
  const { page, logs, texts } = await open(
    `${script}<tw-duration value="PT2H20M" maxUnits="1"></tw-duration>`,
  )
  await texts('tw-duration').toEqual(['2 hours'])
  await page.evaluate("label = document.querySelector('tw-duration'); label.maxUnits = undefined")
  await texts('tw-duration').toEqual(['2 hours and 20 minutes'])
  await page.evaluate("label.maxUnits = 1; label.removeAttribute('maxUnits')")
  await texts('tw-duration').toEqual(['2 hours and 20 minutes'])
  expect(logs).toEqual([])
})

it('count up from since, and down to to', async () => {
  const { page, logs, texts } = await open(`${script}
    <tw-duration since="2026-06-15T11:55Z" format-style="narrow" max-units="1"></tw-duration>
    <tw-duration to="2026-06-15T12:01:30Z" format="clock"></tw-duration>
    <tw-duration since="2026-01-15" to="2026-03-15"></tw-duration>`)
  await texts(BOTH).toEqual(['5m', '1:30', '2 months'])
  await page.clock.runFor(59_999)
  await texts(BOTH).toEqual(['5m', '0:31', '2 months'])
  await page.clock.runFor('01:00')
  await texts(BOTH).toEqual(['6m', '0:00', '2 months'])
  expect(logs).toEqual([])
})

it('take values as properties, also those set before they were defined', async () => {
  const { page, logs, texts } = await open('<tw-relative>later</tw-relative><tw-duration></tw-duration>')
  await page.evaluate(`
    window.age = document.querySelector('tw-relative')
    window.span = document.querySelector('tw-duration')
    age.datetime = new Date(${NOW - 300_000})`)
  await page.addScriptTag({ content: script.slice('<script>'.length, -'</script>'.length) })
  await page.evaluate("Object.assign(span, { value: { minutes: 90 }, balance: true, maxUnits: '1' })")
  await texts(BOTH).toEqual(['5 minutes ago', '2 hours'])
  expect(
    await page.evaluate("[age.getAttribute('datetime'), age.datetime instanceof Date, span.maxUnits]"),
  ).toEqual(['2026-06-15T11:55:00.000Z', true, 1])
  await page.evaluate(`
    age.now = () => Date.now() + 60_000
    span.balance = false
    span.maxUnits = undefined`)
  await texts(BOTH).toEqual(['6 minutes ago', '90 minutes'])
  await page.evaluate("age.datetime = null; span.setAttribute('value', 'PT1H')")
  await texts(BOTH).toEqual(['later', '1 hour'])
  expect(logs).toEqual([])
})

it("drop an earlier value's label at a bad option", async () => {
  const { page, logs, texts } = await open(`${script}<tw-duration value="PT1H">a while</tw-duration>`)
  await texts(BOTH).toEqual(['1 hour'])
  await page.evaluate("document.querySelector('tw-duration').maxUnits = 0")
  await texts(BOTH).toEqual(['a while'])
  expect(logs).toEqual([expect.stringContaining('Invalid maxUnits 0')])
})

it('are never five seconds late in a crowd', async () => {
  const labels = Array.from(
    { length: 200 },
    (_, index) => `<tw-relative datetime="${NOW - 60_000 - index * 299}"></tw-relative>`,
  )
  const { page, texts } = await open(script + labels.join(''))
  await texts('tw-relative').toHaveLength(200)
  await page.evaluate(`
    window.delays = []
    new MutationObserver((records) => {
      for (const { target } of records) delays.push(Date.now() - target.parentNode.datetime - parseInt(target.data) * 60_000)
    }).observe(document.body, { characterData: true, subtree: true })`)
  await page.clock.runFor('02:05')
  const delays = await page.evaluate('delays')
  expect(delays.length).toBeGreaterThanOrEqual(400)
  expect(Math.max(...delays)).toBeLessThan(5000)
})

it('do not fight over the text of one that is inside another', async () => {
  const { texts } = await open(`${script}<tw-duration value="PT1H" /><tw-duration value="PT2H" />`)
  await texts('tw-duration tw-duration').toEqual(['2 hours'])
})

it('work on the mini plugins of the default core', async () => {
  const { page, logs, texts, run } = await open(`
    <tw-relative datetime="2026-06-15T11:55Z" lang="de"></tw-relative>
    <tw-relative datetime="${new Date(NOW - 3_600_000)}" format-style="narrow"></tw-relative>
    <tw-relative datetime="2026-06-01" locale="az" id="claimed"></tw-relative>
    <tw-duration value="9000000"></tw-duration>
    <tw-duration value='{"days":2}'></tw-duration>
    <tw-duration since="2026-06-15T11:55Z"></tw-duration>`)
  await run(`
    import core from 'timewords'
    import { defineElements } from 'timewords/element'
    import humanize from 'timewords/humanize/mini'
    import relative from 'timewords/relative/mini'
    import az from 'timewords/locales/az'
    core.extend(humanize).extend(relative).addLocale(az)
    defineElements()`)
  await texts(BOTH).toEqual([
    'vor 5 Minuten',
    '1h ago',
    '2 həftə öncə',
    '2 hours and 30 minutes',
    '2 days',
    '5 minutes',
  ])
  expect(await page.locator('#claimed').getAttribute('title')).not.toContain('M06')
  expect([await page.locator('[lang]').getAttribute('title'), logs]).toEqual([
    'Montag, 15. Juni 2026 um 23:55',
    [],
  ])
})

describe.each(REACTS)('in React %i', (_, alias) => {
  it("leave React's nodes in place, and take a Date", async () => {
    const { page, logs, texts, run } = await open(`${script}<main></main>`)
    await run(
      `import { createRoot } from 'react-dom/client'
      const root = createRoot(document.querySelector('main'))
      window.show = (step, datetime = new Date(${NOW} - step * 60_000)) => root.render(
        <>
          <tw-relative datetime={datetime}>{step % 2 ? <b>step {step}</b> : 'even'}{step > 1 && ', later'}</tw-relative>
          <tw-relative datetime={datetime}>{'step ' + step}</tw-relative>
        </>
      )`,
      bundling('development', { alias }),
    )
    for (const [step, label] of [
      [1, '1 minute ago'],
      [2, '2 minutes ago'],
      [3, '3 minutes ago'],
    ]) {
      await page.evaluate(`show(${step})`)
      await texts('tw-relative').toEqual([label, label])
    }
    await page.evaluate('show(5, null)')
    await texts('tw-relative').toEqual(['step 5, later', 'step 5'])
    expect(logs).toEqual([])
  })
})
