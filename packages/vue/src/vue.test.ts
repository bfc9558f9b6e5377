// @vitest-environment happy-dom
// biome-ignore-all lint/correctness/useHookAtTopLevel: these are Vue's composables, not React's hooks

import { clock } from '@timewords/plugin-clock'
import { humanize } from '@timewords/plugin-humanize'
import { locales } from '@timewords/plugin-locales'
import { relative } from '@timewords/plugin-relative'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { computed, createApp, createSSRApp, effectScope, h, nextTick, reactive, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { strictCore, tableOf, withIntl } from '../../../tests/support'
import { slowTables } from '../../../tests/support/slow-tables'
import { provideTimewords, useCountdown, useDuration, useElapsed, useRelative, useTimewords } from '.'

const NOW = Date.parse('2026-06-15T12:00:00Z')
const core = strictCore([humanize, relative, clock])
let app

const showing = (textOf) => ({
  setup() {
    const text = textOf()
    return () => h('p', text.value)
  },
})

function mount(textOf, settings = { core }) {
  const container = document.createElement('div')
  app = createApp(showing(textOf))
  provideTimewords(settings, app)
  app.mount(container)
  return container
}

function serve(textOf, settings) {
  const Label = showing(textOf)
  const Root = {
    setup() {
      provideTimewords(settings)
      return () => h(Label)
    },
  }
  return renderToString(createSSRApp(Root))
}

beforeEach(() => vi.useFakeTimers({ now: NOW, toFake: ['Date', 'setTimeout', 'clearTimeout'] }))
afterEach(() => {
  app?.unmount()
  app = undefined
  vi.useRealTimers()
})

it('is live from its first render, and stops with its component', async () => {
  const container = mount(() => useRelative(NOW - 60_000))
  expect(container.textContent).toBe('1 minute ago')
  await vi.advanceTimersByTimeAsync(60_000)
  expect(container.textContent).toBe('2 minutes ago')
  const timers = vi.getTimerCount()
  app.unmount()
  app = undefined
  expect(vi.getTimerCount()).toBe(timers - 1)
})

it('follows a ref at once, also in a scope with no component', () => {
  const scope = effectScope()
  const [since, locale] = [ref(NOW - 1000), ref('en')]
  const text = scope.run(() => useElapsed(since, { locale }))
  since.value -= 1000
  locale.value = 'de'
  expect(text.value).toBe('2 Sekunden')
  scope.stop()
  expect(vi.getTimerCount()).toBe(0)
})

it('completes once for each end', async () => {
  const [to, format, onComplete] = [ref(NOW + 1000), ref('clock'), vi.fn()]
  const container = mount(() => useCountdown(to, { format, onComplete }))
  await vi.advanceTimersByTimeAsync(1000)
  format.value = 'words'
  await vi.advanceTimersByTimeAsync(1000)
  expect([container.textContent, onComplete.mock.calls.length]).toEqual(['0 seconds', 1])
  to.value += 2000
  await vi.advanceTimersByTimeAsync(1000)
  expect(onComplete).toHaveBeenCalledTimes(2)
})

it('shows the last locale chosen, not the last to arrive', () =>
  withIntl(undefined, async () => {
    const { slow, arrive } = slowTables()
    const locale = ref('en')
    const container = mount(() => useDuration(7_200_000), { core: strictCore([humanize, slow]), locale })
    for (const tag of ['tg', 'it']) {
      locale.value = tag
      await nextTick()
    }
    expect(container.textContent).toBe('2 hours')
    arrive.it()
    arrive.tg()
    await vi.advanceTimersByTimeAsync(0)
    expect(container.textContent).toBe('2 ore')
  }))

it('changes at once to a language that has words, and keeps it while one without words is loading', async () => {
  const lazy = strictCore([humanize, slowTables().slow]).addLocale({ ...tableOf('it'), tag: 'qaa' })
  const locale = ref('en')
  const container = mount(() => useDuration(7_200_000), { core: lazy, locale })
  const texts = []
  for (const tag of ['de', 'qab', 'qaa']) {
    locale.value = tag
    await nextTick()
    texts.push(container.textContent)
  }
  expect(texts).toEqual(['2 Stunden', '2 Stunden', '2 ore'])
})

it('can be awaited until the first table is here', async () => {
  const server = createSSRApp(showing(() => useDuration({ days: 3 }, { case: 'dative' })))
  await provideTimewords({ core: strictCore([humanize, locales]), locale: 'de' }, server)
  expect(await renderToString(server)).toBe('<p>3 Tagen</p>')
})

it('follows a change inside an option', async () => {
  const [locale, units] = [ref(['en']), reactive(['hours'])]
  const labels = reactive({ minutes: { other: '{0} min' } })
  const container = mount(() => useElapsed(NOW - 7_200_000, { locale, units, labels }))
  const after = async (change) => {
    change()
    await nextTick()
    return container.textContent
  }
  expect(await after(() => locale.value.unshift('de'))).toBe('2 Stunden')
  expect(await after(() => units.splice(0, 1, 'minutes'))).toBe('120 min')
  expect(await after(() => (labels.minutes.other = '{0} m'))).toBe('120 m')
})

it('follows a change inside the provided locale', async () => {
  const locale = ref(['en'])
  const container = mount(() => useRelative(NOW - 60_000), { core, locale })
  locale.value.unshift('de')
  await nextTick()
  expect(container.textContent).toBe('vor 1 Minute')
})

it('needs no plugin', async () => {
  const textOf = () => {
    const labels = [useRelative(NOW - 60_000), useDuration(1000), useElapsed(NOW), useCountdown(NOW + 5000)]
    return computed(() => labels.map((label) => label.value).join())
  }
  const settings = { core: strictCore([]), serverNow: NOW }
  expect(await serve(textOf, settings)).toBe('<p>1 minute ago,1 second,0 seconds,0:05</p>')
  const container = mount(textOf, settings)
  await vi.advanceTimersByTimeAsync(1000)
  expect(container.textContent).toBe('1 minute ago,1 second,1 second,0:04')
})

it('gives the provided core', () => {
  const textOf = () => ref(useTimewords().value.humanize(1000))
  expect(mount(textOf, { core, locale: 'it' }).textContent).toBe('1 secondo')
})

it('renders on a server with no timer, once the table is there', async () => {
  const lazy = strictCore([humanize, locales])
  expect(await serve(() => useDuration(7_200_000), { core: lazy, locale: 'tg' })).toBe('<p>2 соат</p>')
  const timers = vi.getTimerCount()
  expect(await serve(() => useRelative(0), { core })).toBe('<p>January 1, 1970</p>')
  expect(await serve(() => useRelative(0, { now: 5000 }), { core })).toBe('<p>5 seconds ago</p>')
  expect(await serve(() => useElapsed(0), { core, serverNow: 5000 })).toBe('<p>5 seconds</p>')
  expect(await serve(() => useCountdown(0, { placeholder: '…' }), { core })).toBe('<p>…</p>')
  expect(vi.getTimerCount()).toBe(timers)
})
