import dayjs from 'dayjs'
import advancedFormat from 'dayjs/plugin/advancedFormat'
import buddhistEra from 'dayjs/plugin/buddhistEra'
import timezone from 'dayjs/plugin/timezone'
import utc from 'dayjs/plugin/utc'
import { expect, it } from 'vitest'
import { strictCore } from '../../../../tests/support'
import { date } from '..'

for (const plugin of [utc, timezone, advancedFormat, buddhistEra]) dayjs.extend(plugin)

const core = strictCore([date])
const dialect = 'moment'

it.each(['America/New_York', 'Asia/Bangkok', 'UTC'])(
  'writes the tokens of its plugins as Day.js does, in %s',
  (timeZone) => {
    const pattern = 'DD/MM/BBBB BB [BBBB] B z zzz'
    for (const moment of ['2025-06-01T12:00Z', '1999-12-31T20:00Z', '1957-01-15T12:00Z'])
      expect(core.formatDate(moment, pattern, { dialect, timeZone })).toBe(
        dayjs(moment).tz(timeZone).format(pattern),
      )
  },
)

it.each(['en', 'th-u-ca-buddhist'])('reads the Buddhist year back in %s', (locale) => {
  const options = { dialect, locale }
  expect(core.formatDate('2024-02-29', 'DD/MM/BBBB', options)).toBe('29/02/2567')
  expect(core.parseDate('29/02/2567', 'DD/MM/BBBB', options)).toEqual(new Date('2024-02-29'))
  expect(core.parseDate('29/02/67', 'DD/MM/BB', options)).toEqual(new Date('2024-02-29'))
})

it('converts between the two years', () => {
  expect(core.convertDate('2025', 'YYYY', 'BBBB', { dialect })).toBe('2568')
  expect(core.convertDate('2568', 'BBBB', 'YYYY', { dialect })).toBe('2025')
})
