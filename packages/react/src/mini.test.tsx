import { humanize } from '@timewords/plugin-humanize'
import { relative } from '@timewords/plugin-relative'
import fc from 'fast-check'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, it, vi } from 'vitest'
import { anyInstant, anyZone, strictCore, withIntl } from '../../../tests/support'
import { humanize as humanizeMini } from '../../plugin-humanize/src/mini'
import { relative as relativeMini } from '../../plugin-relative/src/mini'
import { Countdown, Duration, Elapsed, RelativeTime, TimewordsProvider } from '.'

const FULL = strictCore([humanize, relative])
const WORDS_ONLY = strictCore([humanizeMini])
const MOMENTS_ONLY = strictCore([relativeMini])

const html = (core, label, props) =>
  renderToStaticMarkup(
    <TimewordsProvider core={core} {...props}>
      {label}
    </TimewordsProvider>,
  )

const anyValue = anyInstant.chain((time) => {
  const iso = new Date(time).toJSON()
  return fc.constantFrom(time, new Date(time), iso, iso.slice(0, 16), iso.slice(0, 10))
})
const anySettings = fc.record({
  locale: fc.constantFrom('en', 'de', 'ru', 'ja'),
  timeZone: anyZone,
  serverNow: fc.option(anyInstant, { nil: undefined }),
})

it('renders on either mini plugin alone what it renders on the full ones', () => {
  fc.assert(
    fc.property(anyValue, anySettings, fc.nat(), (value, settings, length) => {
      const age = <RelativeTime value={value} title />
      expect(html(MOMENTS_ONLY, age, settings)).toBe(html(FULL, age, settings))
      const lengths = [
        <Countdown key="1" to={value} format="words" />,
        <Elapsed key="2" since={value} maxUnits={2} formatStyle="narrow" />,
        <Duration key="3" value={length} />,
      ]
      expect(html(WORDS_ONLY, lengths, settings)).toBe(html(FULL, lengths, settings))
    }),
    { numRuns: 100 },
  )
})

it('writes the ISO date without Intl', () =>
  withIntl(undefined, () => {
    expect(
      html(MOMENTS_ONLY, <RelativeTime value="2026-06-15T23:00Z" as="p" />, {
        timeZone: '+02:00',
        locale: 'en-US',
      }),
    ).toBe('<p>2026-06-16</p>')
  }))

it('names the plugin that it lacks, and reports a bad value', () => {
  expect(() => html(MOMENTS_ONLY, <RelativeTime value={0} now={0} valueComponent="b" />)).toThrow(
    'timewords/relative',
  )
  expect(() => html(WORDS_ONLY, <RelativeTime value={0} />)).toThrow('timewords/relative')
  expect(() => html(WORDS_ONLY, <Countdown to={0} now={0} />)).toThrow('timewords/clock')
  const onError = vi.fn()
  expect(html(MOMENTS_ONLY.with({ onError }), <RelativeTime value={NaN} title />)).toBe('<time></time>')
  expect(onError.mock.calls.map(([error]) => error.code)).toEqual(['invalid-date'])
})
