// @vitest-environment happy-dom
import { afterEach, describe, expect, it, vi } from 'vitest'
import { SETTINGS } from './options'
import { LABELS, TIMERS } from './record'
import { all, asText, callsOf, kebab, load, recorded } from './support'

const { act, createElement } = load('react')
const { createRoot } = load('react-dom/client')
const { renderToStaticMarkup } = load('react-dom/server')
const components = load('timewords/react')
const { createApp, createSSRApp } = load('vue')
const { renderToString } = load('vue/server-renderer')
const composables = load('timewords/vue')
const stores = load('timewords/live')
const core = all.with(SETTINGS)
const NOW = Date.parse(SETTINGS.now)
const settled = () => new Promise((resolve) => setTimeout(resolve))

load('timewords/element').defineElements(core)
globalThis.IS_REACT_ACT_ENVIRONMENT = true
afterEach(() => vi.useRealTimers())

async function elementText(name, attributes, parent = document.body) {
  const element = document.createElement(name)
  for (const [option, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(kebab(option), value === true ? '' : asText(value))
  parent.append(element)
  await settled()
  element.remove()
  return recorded(element.textContent)
}

const provided = (component, props, provider) =>
  createElement(components.TimewordsProvider, { core, ...provider }, createElement(component, props))

const serverText = (...args) => recorded(renderToStaticMarkup(provided(...args)).replace(/<.*?>/g, ''))

async function propertyText(name, properties) {
  const element = document.body.appendChild(Object.assign(document.createElement(name), properties))
  await settled()
  element.remove()
  return recorded(element.textContent)
}

const vueRoot = (composable, args, settings) => ({
  setup() {
    composables.provideTimewords({ core, ...settings })
    const text = composables[composable](...args)
    return () => text.value
  },
})

const vueText = async (...args) => recorded(await renderToString(createSSRApp(vueRoot(...args))))

describe.each(LABELS)(
  '$method',
  ({ element, attribute, component, composable, method, format, options: names }) => {
    it.each(names)(`<${element}> has the attribute for %s`, async (option) => {
      for (const { args, options, result } of callsOf(method, option)) {
        // An attribute holds one tag, and no list of them.
        if (Array.isArray(options.locale)) continue
        expect(await elementText(element, { [attribute]: args[0], format, ...options })).toBe(result)
      }
    })

    it.each(names)(`<${component}> has the prop %s`, (option) => {
      for (const { args, options, result } of callsOf(method, option))
        expect(serverText(components[component], { value: args[0], format, ...options })).toBe(result)
    })

    it.each(names)(`<${element}> has the property %s, and ${composable} the option`, async (option) => {
      for (const { args, options, result } of callsOf(method, option)) {
        expect(await propertyText(element, { [attribute]: args[0], format, ...options })).toBe(result)
        expect(await vueText(composable, [args[0], format ? { format, ...options } : options])).toBe(result)
      }
    })
  },
)

it.each(LABELS[0].options)('relativeStore has the option %s', (option) => {
  for (const { args, options, result } of callsOf('relative', option))
    expect(recorded(stores.relativeStore(args[0], { core, ...options }).get())).toBe(result)
})

describe.each(TIMERS)(
  'a timer with $attribute',
  ({ attribute, component, composable, store, fromNow, results }) => {
    const moment = NOW + fromNow

    it.each(results)('takes %j in every kind of label', async (options, text) => {
      expect(await elementText('tw-duration', { [attribute]: moment, ...options })).toBe(text)
      expect(await propertyText('tw-duration', { [attribute]: new Date(moment), ...options })).toBe(text)
      expect(serverText(components[component], { [attribute]: moment, ...options })).toBe(text)
      expect(await vueText(composable, [moment, options])).toBe(text)
      expect(stores[store](moment, { core, ...options }).get()).toBe(text)
    })

    it('shows its placeholder on a server', async () => {
      expect(
        serverText(components[component], { [attribute]: moment, placeholder: '…' }, { core: all }),
      ).toBe('…')
      expect(await vueText(composable, [moment, { placeholder: '…' }], { core: all })).toBe('…')
    })
  },
)

it('<tw-duration> shows the time between since and to', async () => {
  expect(await elementText('tw-duration', { since: '2026-01-01', to: '2026-01-03' })).toBe('2 days')
})

it('format takes words and a template', async () => {
  for (const [format, text] of [
    ['words', '2 hours'],
    ['h[h] mm', '2h 00'],
  ]) {
    expect(await elementText('tw-duration', { value: 'PT2H', format })).toBe(text)
    expect(serverText(components.Duration, { value: 'PT2H', format })).toBe(text)
  }
})

it('an element speaks the nearest lang', async () => {
  const parent = document.body.appendChild(Object.assign(document.createElement('p'), { lang: 'de' }))
  expect(await elementText('tw-duration', { value: 'PT2H' }, parent)).toBe('2 Stunden')
})

it('the provider has locale, timeZone and serverNow', () => {
  const text = (provider) =>
    serverText(components.RelativeTime, { value: '2026-06-16T23:00Z' }, { core: all, ...provider })
  expect(text({ serverNow: NOW })).toBe('2 days ago')
  expect(text({ serverNow: NOW, timeZone: 'Europe/Berlin' })).toBe('yesterday')
  expect(text({ serverNow: NOW, locale: 'de' })).toBe('vorgestern')
})

it('<Countdown> has to, placeholder and the props of <Duration>', () => {
  const text = (props, provider) => serverText(components.Countdown, { to: NOW + 61_500, ...props }, provider)
  expect(text({})).toBe('1:02')
  expect(text({ pad: true, roundingMode: 'trunc' })).toBe('01:01')
  expect(text({ format: 'words', maxUnits: 1, locale: 'de' })).toBe('2 Minuten')
  expect(text({ now: NOW + 60_000 })).toBe('0:02')
  expect(text({ placeholder: 'soon' }, { core: all })).toBe('soon')
})

it('<Countdown> calls onComplete', async () => {
  vi.useFakeTimers({ now: NOW })
  const onComplete = vi.fn()
  const root = createRoot(document.createElement('div'))
  await act(() => root.render(provided(components.Countdown, { to: NOW + 1000, onComplete }, { core: all })))
  expect(onComplete).not.toHaveBeenCalled()
  await act(() => vi.advanceTimersByTimeAsync(2000))
  expect(onComplete).toHaveBeenCalledOnce()
  await act(() => root.unmount())
})

it('countdownStore and useCountdown call onComplete', async () => {
  vi.useFakeTimers({ now: NOW })
  const [inStore, inVue] = [vi.fn(), vi.fn()]
  const stop = stores.countdownStore(NOW + 1000, { core: all, onComplete: inStore }).subscribe(() => {})
  const app = createApp(vueRoot('useCountdown', [NOW + 1000, { onComplete: inVue }], { core: all }))
  app.mount(document.createElement('div'))
  for (const onComplete of [inStore, inVue]) expect(onComplete).not.toHaveBeenCalled()
  await vi.advanceTimersByTimeAsync(2000)
  for (const onComplete of [inStore, inVue]) expect(onComplete).toHaveBeenCalledOnce()
  stop()
  app.unmount()
})

it('the provider with suspense waits for the table', async () => {
  const label = provided(
    components.Duration,
    { value: 'PT1H', case: 'accusative' },
    { locale: 'cs', suspense: true },
  )
  const stream = await load('react-dom/server.edge').renderToReadableStream(label)
  let html = ''
  for await (const bytes of stream) html += Buffer.from(bytes)
  expect(html).toContain('>1 hodinu<')
})
