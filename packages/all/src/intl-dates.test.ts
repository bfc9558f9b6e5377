import { relative } from '@timewords/plugin-relative'
import { afterEach, expect, it, vi } from 'vitest'
import { strictCore, withIntl } from '../../../tests/support'
import { date } from '../../plugin-date/src'

const WINTER = Date.UTC(2026, 0, 15, 15, 5)
const core = strictCore([relative, date], { now: '2027-06-18T12:00Z' })
const absolute = (source, absoluteFormat, locale) =>
  source.relative(WINTER, { locale, absoluteAfter: 0, absoluteFormat })

afterEach(() => vi.unstubAllEnvs())

it.each(['long', 'short', 'longGeneric', 'shortGeneric'])(
  'gives the %s name of the host’s zone after each change, also to the same offset',
  (timeZoneName) => {
    const onHost = strictCore([relative], { timeZone: undefined, now: 0 })
    const zones = [
      'Europe/Berlin',
      'Europe/Oslo',
      'Africa/Lagos',
      'Europe/London',
      'Europe/Lisbon',
      'UTC',
      'Pacific/Honolulu',
      'America/Adak',
    ]
    for (const timeZone of zones) {
      vi.stubEnv('TZ', timeZone)
      const raw = new Intl.DateTimeFormat('en', { timeZone, timeZoneName })
      expect(absolute(onHost, { timeZoneName }, 'en')).toBe(raw.format(WINTER))
    }
  },
)

it('has Korean words for AM and PM from every source', async () => {
  const options = { locale: 'ko' }
  const say = () => [
    core.calendar(WINTER, { ...options, template: '{time}, {dayPeriod}' }),
    core.formatDate(WINTER, 'a', options),
  ]
  expect(say()).toEqual(['오후 3:05, 오후', '오후'])
  expect(await withIntl(undefined, say)).toEqual(say())
  expect(core.formatDate(WINTER, { timeStyle: 'short' }, options)).toBe('오후 3:05')
  expect(absolute(core, { hour: 'numeric', timeZoneName: 'short', timeZone: '-06:00' }, 'ko-KR')).toBe(
    '오전 9시 GMT-06:00',
  )
})
