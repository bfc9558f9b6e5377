// @vitest-environment happy-dom

import { clock } from '@timewords/plugin-clock'
import { humanize } from '@timewords/plugin-humanize'
import { lazyLocales } from '@timewords/plugin-lazy-locales'
import { locales } from '@timewords/plugin-locales'
import { relative } from '@timewords/plugin-relative'
import { act, createRef, lazy, StrictMode, Suspense, useMemo } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { plainSpaces, strictCore, tableOf, withIntl } from '../../../tests/support'
import { slowTables } from '../../../tests/support/slow-tables'
import { CALL_SETTINGS } from '../../core/src/signature'
import { DURATION_OPTIONS, RELATIVE_OPTIONS } from '../../live/src/generated/options'
import { CLOCK_OPTIONS } from '../../plugin-clock/src/options'
import { HUMANIZE_OPTIONS } from '../../plugin-humanize/src/options'
import { RELATIVE_OPTIONS as relativeOptions } from '../../plugin-relative/src/options'
import { Countdown, Duration, Elapsed, RelativeTime, TimewordsProvider, useRelative, useTimewords } from '.'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const NOW = Date.parse('2026-06-15T12:00:00Z')
const core = strictCore([humanize, relative, clock])
let container
let root

const provided = (children, props) => (
  <StrictMode>
    <TimewordsProvider core={core} {...props}>
      {children}
    </TimewordsProvider>
  </StrictMode>
)
const render = (children, props) => act(() => root.render(provided(children, props)))
const pass = (milliseconds) => act(() => vi.advanceTimersByTime(milliseconds))

beforeEach(() => {
  vi.useFakeTimers({ now: NOW, toFake: ['Date', 'setTimeout', 'clearTimeout'] })
  container = document.createElement('div')
  root = createRoot(container)
})
afterEach(() => {
  act(() => root.unmount())
  expect(vi.getTimerCount()).toBe(0)
  vi.restoreAllMocks()
  vi.useRealTimers()
})

it.each([
  [
    <Duration key="1" value={9_000_000} maxUnits={1} className="x" />,
    '<time dateTime="PT2H30M" class="x">3 hours</time>',
  ],
  [<Duration key="2" value={-61_000} format="clock" as="span" />, '<span>-1:01</span>'],
  [
    <Duration key="3" value={5_400_000} format="h[h] mm" valueComponent="b" />,
    '<time dateTime="PT1H30M"><b>1</b>h <b>30</b></time>',
  ],
  [
    <Duration key="4" value={{ hours: 1.5 }} valueComponent="b" textComponent="i" />,
    '<time dateTime="PT1H30M"><b>1.5</b><i> hours</i></time>',
  ],
  [
    <RelativeTime key="5" value="2026-06-14" now={NOW} locale="de" />,
    '<time dateTime="2026-06-14">gestern</time>',
  ],
  [<RelativeTime key="6" value={0} />, '<time dateTime="1970-01-01T00:00:00.000Z">January 1, 1970</time>'],
  [
    <Countdown key="7" to={NOW} placeholder="…" />,
    '<time dateTime="2026-06-15T12:00:00.000Z" role="timer">…</time>',
  ],
])('renders case %# on the server without reading the clock', (element, html) => {
  const clockRead = vi.spyOn(Date, 'now')
  expect(renderToString(provided(element))).toBe(html)
  expect(clockRead).not.toHaveBeenCalled()
})

it('takes every option of its plugins as a prop', () => {
  const declared = (...lists) => new Set([...CALL_SETTINGS, ...lists.flatMap(Object.keys)])
  expect(new Set(RELATIVE_OPTIONS)).toEqual(declared(relativeOptions))
  expect(new Set(DURATION_OPTIONS)).toEqual(declared(HUMANIZE_OPTIONS, CLOCK_OPTIONS).add('format'))
  const labels = [
    <Duration key="1" value={{ days: 3 }} case="dative" locale="de" as="p" />,
    <RelativeTime key="2" value={{ seconds: NOW / 1000, nanos: 0 }} nowLabel="just now" as="p" />,
    <Elapsed key="3" since={{ epochSeconds: NOW / 1000 - 90 }} formatStyle="narrow" as="p" />,
  ]
  const german = strictCore([humanize, relative]).addLocale(tableOf('de'))
  render(labels, { core: german })
  expect(container.innerHTML).toBe('<p>3 Tagen</p><p>just now</p><p role="timer">1m 30s</p>')
})

it('renders relative time on the server for serverNow', () => {
  expect(renderToString(provided(<RelativeTime value={0} as="p" />, { serverNow: 120_000 }))).toBe(
    '<p>2 minutes ago</p>',
  )
})

it('gives a custom component no DOM props, as React Native needs', () => {
  const Text = vi.fn(({ children }) => children)
  render(<RelativeTime value={NOW} as={Text} numberOfLines={1} />)
  expect(Text.mock.calls[0][0]).toEqual({ children: 'now', numberOfLines: 1 })
})

it('keeps ticking under a parent that renders often', () => {
  for (let tick = 0; tick < 130; tick++) {
    render(<RelativeTime value={new Date(NOW - 60_000)} absoluteAfter={{ days: 1 }} />)
    pass(500)
  }
  expect(container.textContent).toBe('2 minutes ago')
})

it('renders again only when the text changes', () => {
  const seen = new Set()
  const Label = vi.fn(() => {
    seen.add(`${useRelative(NOW - 60_000)} / ${useTimewords().humanize(1000)}`)
    return null
  })
  render(<Label />, { locale: 'it' })
  Label.mockClear()
  pass(59_000)
  expect(Label).not.toHaveBeenCalled()
  pass(1000)
  expect([...seen]).toEqual(['1 minuto fa / 1 secondo', '2 minuti fa / 1 secondo'])
})

it('counts down to zero, and completes once', () => {
  const onComplete = vi.fn()
  render(<Countdown to={NOW + 61_500} onComplete={onComplete} />)
  expect(container.textContent).toBe('1:02')
  pass(61_499)
  expect([container.textContent, onComplete.mock.calls.length]).toEqual(['0:01', 0])
  pass(1)
  render(<Countdown to={NOW + 61_500} onComplete={onComplete} format="words" />)
  expect([container.textContent, onComplete.mock.calls.length]).toEqual(['0 seconds', 1])
})

it('survives bad values, and names a missing plugin', () => {
  const lenient = core.with({ onError: () => {} })
  render(
    [
      <RelativeTime key="1" value={container} />,
      <Countdown key="2" to={null} />,
      <Duration key="3" value={NaN} />,
    ],
    { core: lenient },
  )
  expect(container.textContent).toBe('0 seconds')
  expect(() => renderToString(<Duration value={1} valueComponent="b" />)).toThrow('timewords/humanize')
})

it('counts up, rounding down', () => {
  render(<Elapsed since={NOW - 59_000} maxUnits={1} />)
  pass(999)
  expect(container.textContent).toBe('59 seconds')
  pass(1)
  expect(container.innerHTML).toBe('<time datetime="2026-06-15T11:59:01.000Z" role="timer">1 minute</time>')
})

it('asks for parts only where they are styled', () => {
  const calls = []
  const withSpy = (plugin) => ({
    ...plugin,
    setup() {
      const methods = plugin.setup()
      calls.push(vi.spyOn(methods, `${plugin.methods[0]}ToParts`))
      return methods
    },
  })
  const spied = strictCore([humanize, relative, clock].map(withSpy))
  expect(calls).toHaveLength(3)
  const labels = (props) => [
    <Duration key="1" value={1} {...props} />,
    <RelativeTime key="2" value={NOW} {...props} />,
    <Countdown key="3" to={NOW} {...props} />,
  ]
  render(labels(), { core: spied })
  for (const call of calls) expect(call).not.toHaveBeenCalled()
  render(labels({ valueComponent: 'b' }), { core: spied })
  for (const call of calls) expect(call).toHaveBeenCalled()
})

it('suspends until a table has arrived or failed, if asked to', async () => {
  const { slow, arrive, fail } = slowTables()
  const onError = vi.fn()
  const lazyCore = strictCore([humanize, slow], { onError })
  const show = (locale) =>
    act(async () =>
      root.render(
        <Suspense fallback="…">
          {provided(<Duration value={7_200_000} />, { core: lazyCore, locale, suspense: true })}
        </Suspense>,
      ),
    )
  await show('tg')
  expect(container.textContent).toBe('…')
  await act(async () => arrive.tg())
  expect(container.textContent).toBe('2 соат')
  await show('it')
  await act(async () => fail.it({ code: 'load-failed' }))
  expect([container.textContent, onError.mock.calls]).toEqual(['2 ore', [[{ code: 'load-failed' }]]])
})

it('shows the last locale chosen, not the last to arrive', () =>
  withIntl(undefined, async () => {
    const { slow, arrive } = slowTables()
    const lazyCore = strictCore([humanize, slow])
    for (const locale of ['en', 'tg', 'it'])
      render(<Duration value={7_200_000} />, { core: lazyCore, locale })
    expect(container.textContent).toBe('2 hours')
    await act(async () => arrive.it())
    await act(async () => arrive.tg())
    expect(container.textContent).toBe('2 ore')
  }))

it('changes at once to a language that has words, and keeps it while one without words is loading', () => {
  const lazyCore = strictCore([humanize, slowTables().slow]).addLocale({ ...tableOf('it'), tag: 'qaa' })
  const texts = ['en', 'de', 'qab', 'qaa'].map((locale) => {
    render(<Duration value={7_200_000} />, { core: lazyCore, locale })
    return container.textContent
  })
  expect(texts).toEqual(['2 hours', '2 Stunden', '2 Stunden', '2 ore'])
})

it('reports nothing for a case whose table is still loading after a change', async () => {
  const { slow, arrive } = slowTables()
  const lazyCore = strictCore([humanize, slow])
  render(null, { core: lazyCore, locale: 'it' })
  await act(async () => arrive.it())
  render(<Duration value={{ days: 3 }} case="dative" />, { core: lazyCore, locale: 'de' })
  expect(container.textContent).toBe('3 Tage')
  await act(async () => arrive.de())
  expect(container.textContent).toBe('3 Tagen')
})

it('uses Intl, with no error, for a language that lazyLocales does not list', async () => {
  const load = vi.fn()
  const lazyCore = strictCore([lazyLocales({ ka: load })])
  for (const suspense of [false, true]) {
    await act(async () =>
      root.render(provided(<Duration value={7_200_000} />, { core: lazyCore, locale: 'fr', suspense })),
    )
    expect(plainSpaces(container.textContent)).toBe('2 heures')
  }
  expect(load).not.toHaveBeenCalled()
})

it('gives another core when a table arrives, and else the same', async () => {
  const { slow, arrive } = slowTables()
  const props = { core: strictCore([humanize, slow]), locale: 'de' }
  const makeText = vi.fn((humanize) => humanize({ days: 3 }, { case: 'dative' }))
  const Label = vi.fn(() => {
    const { humanize } = useTimewords()
    return useMemo(() => makeText(humanize), [humanize])
  })
  render(<Label />, props)
  await act(async () => arrive.de())
  expect(container.textContent).toBe('3 Tagen')
  makeText.mockClear()
  render(<Label />, props)
  expect(makeText).not.toHaveBeenCalled()
})

it('wakes for a future moment whose date stands on both sides of it', () => {
  render(<RelativeTime value={NOW + 3 * 3_600_000} absoluteAfter="PT1H" />)
  expect(container.textContent).toBe('June 15')
  pass(2.5 * 3_600_000)
  expect(container.textContent).toBe('in 30 minutes')
})

it('hands on a ref', () => {
  const ref = createRef()
  render(<Duration value={1} ref={ref} />)
  expect(ref.current).toBe(container.firstChild)
})

it('shows a table that arrives for a new core', async () => {
  const onError = vi.fn()
  for (const fresh of [0, 1].map(() => strictCore([humanize, locales], { onError }))) {
    render(<Duration value={7_200_000} />, { core: fresh, locale: 'tg' })
    await act(() => fresh.loadLocale('tg'))
    expect(container.textContent).toBe('2 соат')
  }
  expect(onError).not.toHaveBeenCalled()
})

describe('hydration', () => {
  async function hydrate(server, client) {
    act(() => root.unmount())
    container.innerHTML = renderToString(server)
    await act(async () => {
      root = hydrateRoot(container, client)
    })
  }

  it("writes the browser's text where it differs from the server's", async () => {
    const inLocale = (locale) => provided(<Duration value={7_200_000} />, { locale })
    await hydrate(inLocale('en'), inLocale('de'))
    expect(container.textContent).toBe('2 Stunden')
  })

  it("writes the browser's title where it differs from the server's", async () => {
    const titled = (title) => provided(<RelativeTime value={NOW} title={title} />)
    await hydrate(titled('server'), titled('browser'))
    expect(container.firstChild.title).toBe('browser')
  })

  it("writes the browser's text once it is known that no table will come", async () => {
    const listed = strictCore([lazyLocales({})])
    const inLocale = (locale) => provided(<Duration value={7_200_000} />, { core: listed, locale })
    await hydrate(inLocale('en'), inLocale('de'))
    expect(container.textContent).toBe('2 Stunden')
  })

  it("keeps the server's HTML in a Suspense boundary while a table loads", async () => {
    const props = { core: strictCore([humanize, locales]), locale: 'de' }
    const page = (Content) =>
      provided(
        <Suspense fallback="spinner">
          <Content />
        </Suspense>,
        props,
      )
    await hydrate(
      page(() => <p>article</p>),
      page(lazy(() => new Promise(() => {}))),
    )
    await act(() => props.core.loadLocale('de'))
    expect(container.textContent).toBe('article')
  })
})

const Text = ({ accessibilityLabel, children }) => <i title={accessibilityLabel}>{children}</i>

it('gives the long words to a native component as its accessibilityLabel', () => {
  render(<Duration as={Text} value={299_000} format="clock" locale="de" spoken />)
  expect(container.innerHTML).toBe('<i title="4 Minuten und 59 Sekunden">4:59</i>')
})

it.each([
  [{ format: 'clock', pad: true }, '26 hours, 2 minutes, and 3 seconds'],
  [{ format: 'clock', smallestUnit: 'minutes', largestUnit: 'days' }, '1 day, 2 hours, and 2 minutes'],
  [{ format: 'HH:MM' }, '1 day, 2 hours, and 2 minutes'],
  [{ format: '[h]:mm:ss' }, '1 day, 2 hours, 2 minutes, and 3 seconds'],
  [{ format: 'd[ days, ]h[ hours]' }, '1 day and 2 hours'],
  [{ labels: { days: '{0}d' }, maxUnits: 1 }, '1 day'],
])('speaks %j down to the unit that is shown', (props, expected) => {
  render(<Duration value={93_723_000} spoken {...props} />)
  expect(container.querySelector('span:not([aria-hidden])').textContent).toBe(expected)
})

it('shows a range, a duration from now, and the options for signs, limits and capitals', () => {
  const labels = [
    <Duration key="1" value={{ minutes: 25 }} upTo={{ minutes: 35 }} formatStyle="short" />,
    <Duration key="2" value="PT2H" upTo="PT5H" valueComponent="b" as="p" />,
    <RelativeTime key="3" value={{ days: 3 }} title capitalize />,
    <Elapsed key="4" since={NOW - 20_000} smallestUnit="minutes" lessThan="under {0}" as="p" />,
    <Duration key="5" value={1000} signDisplay="always" minimumFractionDigits={1} as="p" />,
  ]
  render(labels)
  expect(container.innerHTML).toBe(
    '<time>25–35 min</time><p><b>2</b>–<b>5</b> hours</p><time>In 3 days</time><p role="timer">under 1 minute</p><p>+1.0 seconds</p>',
  )
})

it('writes a duration from now on a server that has no present', () => {
  const label = <RelativeTime value="-PT2H" absoluteAfter={0} />
  expect(renderToString(<TimewordsProvider core={core}>{label}</TimewordsProvider>)).toBe(
    '<time>2 hours ago</time>',
  )
})
