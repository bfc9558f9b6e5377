// @vitest-environment happy-dom

import { humanize } from '@timewords/plugin-humanize'
import { lazyLocales } from '@timewords/plugin-lazy-locales'
import { relative } from '@timewords/plugin-relative'
import { relative as relativeMini } from '@timewords/plugin-relative/mini'
import { afterEach, expect, it, vi } from 'vitest'
import { strictCore } from '../../../tests/support'
import { DURATION, RELATIVE } from './kinds'
import { elementClass } from './text-element'

const onError = vi.fn()
let count = 0

/** An element with a tag of its own, since a page cannot define a tag twice. */
function mount(kind, plugins, attributes) {
  const tag = `tw-test-${count++}`
  customElements.define(tag, elementClass(strictCore(plugins, { onError, now: '2026-06-15T12:00Z' }), kind))
  const element = document.createElement(tag)
  element.textContent = 'fallback'
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
  return document.body.appendChild(element)
}

afterEach(() => {
  document.body.replaceChildren()
  onError.mockClear()
})

it.each([
  'Mon Feb 30 2026 12:00:00 GMT+0100 (Central European Standard Time)',
  'Fri Apr 31 2026 12:00:00 GMT+0000',
  'Mon Foo 15 2026 12:00:00 GMT+0000',
  'Mon Jun 15 2026 25:00:00 GMT+0000',
])('refuses %s', (datetime) => {
  for (const plugin of [relative, relativeMini])
    expect(mount(RELATIVE, [plugin], { datetime }).textContent).toBe('fallback')
  expect(onError.mock.calls.map(([error]) => error.code)).toEqual(['invalid-date', 'invalid-date'])
})

it('is a timer while it counts, unless its author gave it a role', () => {
  const roleWith = (attributes) => mount(DURATION, [humanize], attributes).getAttribute('role')
  expect(roleWith({ to: '2026-06-16' })).toBe('timer')
  expect(roleWith({ since: '2026-06-14' })).toBe('timer')
  expect(roleWith({ to: '2026-06-16', role: 'status' })).toBe('status')
  expect(roleWith({ since: '2026-06-14', to: '2026-06-16' })).toBe(null)
  const element = mount(DURATION, [humanize], { to: '2026-06-16' })
  element.value = 1000
  expect(element.getAttribute('role')).toBe(null)
})

it('uses Intl, with no error, for a language that lazyLocales does not list', async () => {
  const load = vi.fn()
  const element = mount(DURATION, [humanize, lazyLocales({ ka: load })], { value: 'PT2H', lang: 'it' })
  await new Promise((resolve) => setTimeout(resolve))
  expect([element.textContent, load.mock.calls, onError.mock.calls]).toEqual(['2 ore', [], []])
})

it.each([
  [DURATION, { value: 'PT25M', 'up-to': 'PT35M' }, '25–35 minutes'],
  [DURATION, { value: '20000', 'smallest-unit': 'minutes', 'less-than': '' }, '<1 minute'],
  [
    DURATION,
    { value: '20000', 'smallest-unit': 'minutes', 'less-than': 'under {0}', capitalize: '' },
    'Under 1 minute',
  ],
  [DURATION, { value: '1000', 'sign-display': 'always', 'minimum-fraction-digits': '1' }, '+1.0 seconds'],
  [RELATIVE, { datetime: '-PT2H' }, '2 hours ago'],
  [RELATIVE, { datetime: '2026-06-03T12:00Z', units: 'days hours' }, '12 days ago'],
])('takes ranges, limits, signs and durations from attributes %#', (kind, attributes, expected) => {
  expect(mount(kind, [humanize, relative], attributes).textContent).toBe(expected)
})
