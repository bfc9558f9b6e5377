import { clock } from '@timewords/plugin-clock'
import { humanize } from '@timewords/plugin-humanize'
import { relative } from '@timewords/plugin-relative'
import fc from 'fast-check'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, it, vi } from 'vitest'
import { anyInstant, anyZone, strictCore, tableOf, withIntl } from '../../../tests/support'
import { humanize as humanizeMini } from '../../plugin-humanize/src/mini'
import { relative as relativeMini } from '../../plugin-relative/src/mini'
import { Countdown, Duration, Elapsed, RelativeTime, TimewordsProvider } from '.'

const FULL = strictCore([humanize, relative, clock])
const WORDS_ONLY = strictCore([humanizeMini])
const NO_PLUGIN = strictCore([])
const MOMENTS_ONLY = strictCore([relativeMini])

const html = (core, label, props) =>
  renderToStaticMarkup(
    <TimewordsProvider core={core} {...props}>
      {label}
    </TimewordsProvider>,
  )

function dateTimeFormatWithout(language) {
  const { DateTimeFormat } = Intl
  const others = (tags) => [tags].flat().filter((tag) => tag !== language)
  return class extends DateTimeFormat {
    constructor(tags, options) {
      super(tags && others(tags), options)
    }
    static supportedLocalesOf = (tags) => DateTimeFormat.supportedLocalesOf(others(tags))
  }
}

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

it('renders with no plugin what it renders on the full ones', () => {
  fc.assert(
    fc.property(anyValue, anySettings, fc.nat(), (value, settings, length) => {
      const labels = [
        <RelativeTime key="1" value={value} title />,
        <Countdown key="2" to={value} />,
        <Elapsed key="3" since={value} />,
        <Duration key="4" value={length} />,
      ]
      expect(html(NO_PLUGIN, labels, settings)).toBe(html(FULL, labels, settings))
    }),
    { numRuns: 100 },
  )
})

it('needs no provider', () => {
  expect(renderToStaticMarkup(<RelativeTime value={0} now={300_000} locale="de" as="p" />)).toBe(
    '<p>vor 5 Minuten</p>',
  )
})

it('has display names', () => {
  const names = [RelativeTime, Duration, Elapsed, Countdown].map(({ displayName }) => displayName)
  expect(names).toEqual(['RelativeTime', 'Duration', 'Elapsed', 'Countdown'])
})

it('has the time of day in a title, in a language that Intl lacks', () =>
  withIntl({ DateTimeFormat: dateTimeFormatWithout('ka') }, () => {
    const title = (core) =>
      /title="(.*?)"/.exec(
        html(core.addLocale(tableOf('ka')), <RelativeTime value="2026-06-15T21:05Z" title />, {
          timeZone: '+02:00',
          locale: 'ka',
        }),
      )[1]
    expect(title(strictCore([]))).toBe('2026-06-15 23:05')
    expect(title(strictCore([relative]))).toBe('15 ივნისი, 2026, 23:05')
  }))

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
  for (const [label, plugin] of [
    [<RelativeTime key="1" value={0} now={0} valueComponent="b" />, 'relative'],
    [<RelativeTime key="2" value={0} now={0} maxUnits={2} />, 'relative'],
    [<Duration key="3" value={0} valueComponent="b" />, 'humanize'],
    [<Duration key="4" value="PT1H" />, 'humanize'],
    [<Duration key="5" value={0} format="clock" />, 'clock'],
    [<Countdown key="6" to={0} now={0} valueComponent="b" />, 'clock'],
    [<Countdown key="7" to={0} now={0} format="h:mm" />, 'clock'],
    [<Countdown key="8" to={0} now={0} format="words" />, 'humanize'],
  ])
    expect(() => html(NO_PLUGIN, label)).toThrow(`timewords/${plugin}`)
  const onError = vi.fn()
  expect(html(MOMENTS_ONLY.with({ onError }), <RelativeTime value={NaN} title />)).toBe('<time></time>')
  expect(onError.mock.calls.map(([error]) => error.code)).toEqual(['invalid-date'])
})
