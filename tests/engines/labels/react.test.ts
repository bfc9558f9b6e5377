import { describe, expect, it } from 'vitest'
import { bundling, chromiumPages, NOW, REACTS, serve } from '../support/pages'

const open = chromiumPages()

const FULL = "import core from 'timewords/all'"
const MINI = `
  import { createCore } from 'timewords'
  import humanize from 'timewords/humanize/mini'
  import relative from 'timewords/relative/mini'
  const core = createCore().extend(humanize).extend(relative)`

describe.each(REACTS)('React %i', (major, alias) => {
  const IMPORTS = `
    import { useState, version } from 'react'
    import { Countdown, Duration, Elapsed, RelativeTime, TimewordsProvider, useRelative } from 'timewords/react'
    if (parseInt(version) !== ${major}) throw new Error(version)`

  /** Renders `app` on a server and shows that five minutes later. `hydrate` then brings it to life. */
  async function served(app, mode = 'development') {
    const options = bundling(mode, { alias })
    const server =
      "import { renderToString } from 'react-dom/server'; Date.now = null; console.log(renderToString(app))"
    const client =
      "import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.querySelector('main'), app)"
    const opened = await open(
      `<main>${await serve(`${IMPORTS}; ${app}; ${server}`, options)}</main>`,
      NOW + 300_000,
    )
    return { ...opened, hydrate: () => opened.run(`${IMPORTS}; ${app}; ${client}`, options) }
  }

  async function mounted(component) {
    const opened = await open('<main></main>')
    await opened.run(
      `${IMPORTS}; ${FULL}; ${component}
      import { createRoot } from 'react-dom/client'
      createRoot(document.querySelector('main')).render(<TimewordsProvider core={core}><App /></TimewordsProvider>)`,
      bundling('development', { alias }),
    )
    return opened
  }

  it.each(['development', 'production'])(
    'hydrates minutes later, in another zone, and logs nothing in %s',
    async (mode) => {
      const { logs, texts, hydrate } = await served(
        `${FULL}
      const Hook = () => <p>{useRelative(${NOW})}</p>
      const app = (
        <TimewordsProvider core={core}>
          <RelativeTime value={${NOW}} valueComponent="b" />
          <RelativeTime value="2026-06-15 23:00" />
          <Hook />
          <Countdown to={${NOW + 600_000}} />
          <Elapsed since={${NOW}} placeholder="…" />
          <TimewordsProvider serverNow={${NOW}}><RelativeTime value={${NOW}} /></TimewordsProvider>
          <TimewordsProvider locale="ka"><Duration value={7200000} /></TimewordsProvider>
        </TimewordsProvider>
      )`,
        mode,
      )
      await texts('time, p').toEqual([
        'June 15, 2026',
        'June 15, 2026',
        'June 15, 2026',
        '',
        '…',
        'now',
        '2 საათი',
      ])
      await hydrate()
      await texts('time, p').toEqual([
        '5 minutes ago',
        '1 hour ago',
        '5 minutes ago',
        '5:00',
        '5 minutes',
        '5 minutes ago',
        '2 საათი',
      ])
      expect(logs).toEqual([])
    },
  )

  it("reads wall times in UTC until hydration is over, and then in the browser's zone", async () => {
    // Clocks go forward on 8 March in Los Angeles, and back on 5 April in Auckland.
    const { page, logs, texts, hydrate } = await served(`${FULL}
      import { TZDate } from '@date-fns/tz'
      const inBerlin = (day) => new TZDate(2026, 2, day, 'Europe/Berlin')
      const Hook = () => <p>{useRelative(${NOW - 3_600_000})}</p>
      const app = (
        <TimewordsProvider core={core} serverNow="2026-06-15T12:00">
          <Hook />
          <Countdown to="2026-06-16T01:00" valueComponent="b" />
          <Duration value={{ start: '2026-03-08', end: '2026-04-06' }} units={['hours']} valueComponent="b" />
          <Duration value={{ start: inBerlin(29), end: inBerlin(30) }} valueComponent="b" />
          <RelativeTime value={${NOW}} title />
        </TimewordsProvider>
      )`)
    const title = () => page.locator('[title]').getAttribute('title')
    await texts('time, p').toEqual(['1 hour ago', '13:00:00', '696 hours', '1 day', 'now'])
    expect(await title()).toBe('Monday, June 15, 2026 at 12:00 PM')
    await hydrate()
    await texts('time, p').toEqual(['1 hour ago', '55:00', '697 hours', '1 day', '5 minutes ago'])
    expect([await title(), logs]).toEqual(['Tuesday, June 16, 2026 at 12:00 AM', []])
  })

  it('works on the mini plugins', async () => {
    const { page, logs, texts, hydrate } = await served(`${MINI}
      import ka from 'timewords/locales/ka'
      core.addLocale(ka)
      const Hook = ({ locale }) => <p>{useRelative('2026-06-15T11:00Z', { locale })}</p>
      const app = (
        <TimewordsProvider core={core}>
          <RelativeTime value={${NOW}} title />
          <Hook locale="de" />
          <Hook locale="ka" />
          <TimewordsProvider serverNow={${NOW}}>
            <Countdown to="2026-06-15T12:10Z" format="words" />
            <Elapsed since={${NOW}} formatStyle="narrow" maxUnits={1} />
          </TimewordsProvider>
          <Duration value={{ hours: 2 }} />
        </TimewordsProvider>
      )`)
    await texts('time, p').toEqual([
      'June 15, 2026',
      '15. Juni 2026',
      '2026-06-15',
      '10 minutes',
      '0s',
      '2 hours',
    ])
    await hydrate()
    await texts('time, p').toEqual([
      '5 minutes ago',
      'vor 1 Stunde',
      '1 საათის წინ',
      '5 minutes',
      '5m',
      '2 hours',
    ])
    expect(await page.locator('[title]').getAttribute('title')).toMatch(
      /^Tuesday, June 16, 2026 at 12:00\sAM$/,
    )
    expect(logs).toEqual([])
  })

  it('calls a stable ref once, and survives one that sets state', async () => {
    const { page, logs, texts } = await mounted(`
      import { useCallback } from 'react'
      function App() {
        const [calls, setCalls] = useState([])
        const ref = useCallback((element) => setCalls((all) => [...all, element?.localName ?? 'null']), [])
        const [as, setAs] = useState('time')
        return <><RelativeTime value={${NOW}} ref={ref} as={as} /><button onClick={() => setAs('b')}>{calls.join()}</button></>
      }`)
    await texts('button').toEqual(['time'])
    await page.clock.runFor(3000)
    await texts('time, button').toEqual(['3 seconds ago', 'time'])
    await page.evaluate("document.querySelector('button').click()")
    await texts('button').toEqual(['time,null,b'])
    expect(logs).toEqual([])
  })

  it('takes up the clock again when a value with no JSON changes', async () => {
    const { page, logs, texts } = await mounted(`
      function App() {
        const [time, setTime] = useState(0)
        window.setTime = setTime
        return <RelativeTime value={{ toDate: () => new Date(time) }} />
      }`)
    await texts('time').toEqual(['56 years ago'])
    await page.clock.runFor('10:00')
    await page.evaluate('setTime(Date.now() - 60_000)')
    await texts('time').toEqual(['1 minute ago'])
    await page.clock.runFor('01:00')
    await texts('time').toEqual(['2 minutes ago'])
    expect(logs).toEqual([])
  })

  it('writes only a dateTime that HTML allows', async () => {
    const { page, texts } = await mounted(
      "const App = () => ['P2M', '-PT5S', 'P2W', 'PT1.23456S'].map((value) => <Duration key={value} value={value} />)",
    )
    await texts('time').toHaveLength(4)
    const written = await page
      .locator('time')
      .evaluateAll((all) => all.map((time) => time.getAttribute('datetime')))
    expect(written).toEqual([null, null, 'P14D', 'PT1.235S'])
  })

  it('suspends hydration until the table is here, with no boundary', async () => {
    const { logs, texts, hydrate } = await served(`${FULL}
      import ka from 'timewords/locales/ka'
      if (typeof window === 'undefined') core.addLocale(ka)
      const Hook = () => <p>{useRelative(${NOW - 60_000})}</p>
      const app = (
        <TimewordsProvider core={core} locale="ka" serverNow={${NOW}} suspense>
          <Hook />
          <Duration value={7200000} valueComponent="b" />
        </TimewordsProvider>
      )`)
    await texts('time, p').toEqual(['1 წუთის წინ', '2 საათი'])
    await hydrate()
    await texts('time, p').toEqual(['6 წუთის წინ', '2 საათი'])
    expect(logs).toEqual([])
  })
})
