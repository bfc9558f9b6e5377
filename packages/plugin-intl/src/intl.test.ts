import { humanize } from '@timewords/plugin-humanize'
import { expect, it, vi } from 'vitest'
import { errorOf, strictCore, withIntl } from '../../../tests/support'
import { loadIntl } from '.'

const load = (tags) => strictCore([humanize]).lazyLoad(() => loadIntl(tags))

it.each([
  [9_000_000, { style: 'long' }, '2 hours, 30 minutes'],
  [9_000_000, { style: 'long', locale: 'es' }, '2 horas y 30 minutos'],
  ['-PT1H2M3.5S', { style: 'digital' }, '-1:02:03.5'],
  [{ hours: 36.5 }, { style: 'narrow' }, '36h 30m'],
  [{ minutes: 75 }, {}, '75 min'],
  [{ hours: 1, minutes: -15 }, {}, '45 min'],
  [{ start: '2024-01-01', end: '2025-03-01' }, { style: 'long' }, '1 year, 2 months'],
  [0, { secondsDisplay: 'always' }, '0 sec'],
])('formats %j with %j', async (duration, options, expected) => {
  expect((await load(['en', 'es'])).intlDuration(duration, options)).toBe(expected)
})

it('follows the rules for errors', async () => {
  const core = await load('en')
  expect(errorOf(() => core.intlDuration(1, { style: 'huge' })).code).toBe('invalid-option')
  expect(errorOf(() => core.intlDuration(null)).code).toBe('invalid-duration')
  expect(errorOf(() => core.intlDuration(1, { locale: 'tlh' })).code).toBe('invalid-locale')
})

it("uses the engine's own DurationFormat where there is one", async () => {
  const format = vi.fn(() => 'native')
  await withIntl(
    {
      DurationFormat: class {
        format = format
      },
    },
    async () => {
      expect((await load('en')).intlDuration(61_000)).toBe('native')
      expect(format).toHaveBeenCalledWith(expect.objectContaining({ minutes: 1, seconds: 1 }))
    },
  )
})

it('supplies a missing ListFormat, with data for the tags given, to humanize too', async () => {
  await withIntl({ ListFormat: undefined }, async () => {
    const core = await load(['nl-BE'])
    expect(core.intlDuration(9_000_000, { locale: 'nl-BE', style: 'long' })).toBe('2 uur en 30 minuten')
    expect(core.humanize(9_000_000, { locale: 'nl' })).toBe('2 uur en 30 minuten')
    expect(errorOf(() => core.intlDuration(1, { locale: 'pl' })).code).toBe('invalid-locale')
    await loadIntl(['pl'])
    expect(core.intlDuration(9_000_000, { locale: 'pl', style: 'long' })).toBe('2 godziny i 30 minut')
  })
})

it.each([undefined, { NumberFormat: undefined }])(
  'says what an engine with %j for Intl needs',
  async (intl) => {
    const message = expect.stringMatching(/needs Intl.NumberFormat.*install @formatjs\/intl-numberformat/)
    await withIntl(intl, () => expect(load('en')).rejects.toMatchObject({ code: 'load-failed', message }))
  },
)

it('advises trying again only for an import that failed', async () => {
  vi.doMock('@formatjs/intl-durationformat', () => Promise.reject(new Error('offline')))
  await withIntl({ DurationFormat: undefined }, async () => {
    await expect(load('en')).rejects.toMatchObject({
      code: 'load-failed',
      message: expect.stringContaining('try again'),
    })
    vi.doUnmock('@formatjs/intl-durationformat')
    expect((await load('en')).intlDuration(1000)).toBe('1 sec')
  })
})
