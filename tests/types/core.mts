import { CalendarDate, parseDateTime, parseZonedDateTime } from '@internationalized/date'
import dayjs from 'dayjs'
import moment from 'moment'
import { Temporal } from 'temporal-polyfill'
import core, { createCore, definePlugin } from 'timewords'
import humanize from 'timewords/humanize'
import { loadIntl } from 'timewords/intl'
import ka from 'timewords/locales/ka'
import parse, { type TimeWithUnit } from 'timewords/parse'

core.extend(humanize)
core.humanize({ hours: 2 }) satisfies string
core.humanize(Temporal.Duration.from('PT1H'), { units: ['hour', 'minutes'] })
core.humanize(moment.duration(5))
core.humanize({ start: dayjs(), end: Temporal.Now.plainDateISO() })
core.humanize({ start: new Date(), end: Temporal.Now.instant() })
core.humanize({ start: new CalendarDate(2026, 6, 1), end: parseDateTime('2026-06-02T09:00') })
core.humanize({ start: 0n, end: parseZonedDateTime('2026-06-02T09:00[Europe/Paris]') })
core.humanize({ start: { $date: '2026-06-01T00:00Z' }, end: { $date: { $numberLong: '1781780400000' } } })
core.humanize({ seconds: { low: 90, high: 0, unsigned: false }, nanos: 0 })
// @ts-expect-error not a unit
core.humanize({ bananas: 3 })
// @ts-expect-error not a width
core.humanize(1, { unitDisplay: 'tiny' })
// @ts-expect-error not a duration
core.humanize(null)

const own = createCore()
// @ts-expect-error not installed
own.humanize(1)
const extended = own.extend(humanize).lazyLoad(parse).with({ locale: 'de' }).addLocale(ka)
extended.humanize(extended.parseDuration('1h'))
// @ts-expect-error still not installed
extended.relative(0)

const lazy = await extended.lazyLoad(() => import('timewords/relative'))
lazy.relative(0, { absoluteAfter: 'year' }) + lazy.humanize(1)
// @ts-expect-error too small a unit for moments
lazy.relative(0, { smallestUnit: 'milliseconds' })
;(await own.lazyLoad(() => loadIntl(['en']))).intlDuration(1, { style: 'digital', hoursDisplay: 'always' })

extended.ms('1h') satisfies number
extended.ms(1) satisfies string
declare const unknown: unknown
if (extended.isTimeWithUnit(unknown)) unknown satisfies TimeWithUnit
// @ts-expect-error no unit
'30' satisfies TimeWithUnit

const twice = definePlugin({
  name: 'twice',
  methods: ['twice'],
  setup: () => ({ twice: (count: number) => count * 2 }),
})
own.extend(twice).twice(2) satisfies number
// @ts-expect-error the plugin's own parameter type
own.extend(twice).twice('2')
createCore()
  .extend(
    definePlugin({
      name: 'zone',
      methods: ['zone'],
      setup: () => ({
        zone() {
          return this.settings.timeZone
        },
      }),
    }),
  )
  .zone() satisfies string | undefined
// @ts-expect-error names a method that it lacks
definePlugin({ name: 'typo', methods: ['twise'], setup: () => ({ twice: () => 2 }) })
