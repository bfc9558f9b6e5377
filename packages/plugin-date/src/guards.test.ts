import { describe, expect, it } from 'vitest'
import { strictCore } from '../../../tests/support'
import { date } from '.'

const core = strictCore([date])

describe('the guards', () => {
  it('take times and offsets only in their one form', () => {
    expect(['00:00', '23:59', '24:00', '12:30\n', '１２:30'].map(core.isValidTime)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ])
    expect(['UTC-00:00', 'UTC+14:00', 'UTC+14:01', 'UTC+5:30', 'UTC'].map(core.isValidUTCOffset)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ])
  })

  it('take modern names and legacy aliases of zones', () => {
    const valid = [
      'UTC',
      'Europe/Kyiv',
      'Europe/Kiev',
      'US/Pacific',
      'Etc/GMT+5',
      'EST5EDT',
      'CET',
      ...Intl.supportedValuesOf('timeZone'),
    ]
    expect(valid.filter((name) => !core.isValidTimeZoneId(name))).toEqual([])
    expect(
      ['utc', 'Etc/Unknown', 'Europe', 'Asia/Dhaka ', '', 'constructor', 5].filter(core.isValidTimeZoneId),
    ).toEqual([])
    expect(Intl.supportedValuesOf('timeZone').every(core.isNativeTimeZoneId)).toBe(true)
  })
})
