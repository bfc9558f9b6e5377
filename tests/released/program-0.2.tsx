// A program that uses what 0.2.0 added. It must compile and run unchanged.
import assert from 'node:assert/strict'
import { renderToStaticMarkup } from 'react-dom/server'
import { createCore, type DurationInput, definePlugin, type MomentInput } from 'timewords'
import all from 'timewords/all'
import type { DurationElement, RelativeElement } from 'timewords/element'
import humanize from 'timewords/humanize'
import humanizeMini from 'timewords/humanize/mini'
import { countdownStore, elapsedStore, type LabelStore, relativeStore } from 'timewords/live'
import { Elapsed, type ElapsedProps, RelativeTime, TimewordsProvider } from 'timewords/react'
import relativeMini from 'timewords/relative/mini'
import {
  provideTimewords,
  useCountdown,
  useDuration,
  useElapsed,
  useRelative,
  useTimewords,
} from 'timewords/vue'
import { createSSRApp, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'

const NOW = Date.UTC(2026, 5, 18, 12)
const EARLIER = NOW - 3_600_000
const settings = { now: NOW, timeZone: 'UTC', onError: 'throw' } as const
const core = all.with(settings)

// Values
const seconds = EARLIER / 1000
const moments: MomentInput[] = [
  { epochSeconds: seconds },
  { seconds: `${seconds}`, nanos: 0 },
  { seconds, nanoseconds: 0 },
  { _seconds: seconds, _nanoseconds: 0 },
  `${EARLIER}`,
  `/Date(${EARLIER})/`,
  '20260618T110000Z',
  '2026/06/18 11:00:00',
  'Thu Jun 18 2026 12:00:00 GMT+0100 (BST)',
  'Thu Jun 18 13:00:00 2026 +0200',
  'Jun 18th, 2026 at 11:00 AM',
]
for (const moment of moments) assert.equal(core.relative(moment), '1 hour ago')
const durations: DurationInput[] = [{ seconds: '7200', nanos: 0 }, { seconds: 7200n, nanos: 0 }, '-PT-2H']
for (const duration of durations) assert.equal(core.humanize(duration), '2 hours')

// Dates
assert.equal(+core.parseRelative('an hour ago'), EARLIER)
assert.equal(+core.parseDate('18.06.2026 11', ['yyyy-MM-dd', 'dd.MM.yyyy HH']), EARLIER)
assert.equal(core.formatDate(NOW, '[D]', { dialect: 'date-fns' }), '[169]')
assert.equal(core.formatDate(NOW, "P, RRRR-'W'II-i, t"), '06/18/2026, 2026-W25-4, 1781784000')
assert.equal(core.formatDate(NOW, 'yyyy', { locale: 'th-u-ca-buddhist' }), '2569')
assert.equal(core.formatDateRange(EARLIER, NOW), '6/18/2026')

// A full plugin replaces its mini one, in either order.
const mini = createCore(settings).extend(humanizeMini).extend(relativeMini)
assert.equal(mini.humanize({ minutes: 75 }), '75 minutes')
const upgraded = await createCore()
  .extend(humanizeMini)
  .lazyLoad(() => import('timewords/humanize'))
assert.equal(upgraded.humanize('PT75M', { balance: true }), '1 hour and 15 minutes')
assert.equal(
  createCore().extend(humanize).extend(humanizeMini).humanize('PT75M', { balance: true }),
  '1 hour and 15 minutes',
)

// The same is true of one's own plugins.
const named = (name: string) =>
  definePlugin({ name, methods: ['source'], setup: () => ({ source: () => name }) })
assert.equal(createCore().extend(named('own/mini')).source(), 'own/mini')
assert.equal(createCore().extend(named('own/mini')).extend(named('own')).source(), 'own')
assert.equal(createCore().extend(named('own')).extend(named('own/mini')).source(), 'own')

// Stores
const stores: LabelStore[] = [
  relativeStore(EARLIER, { core: mini, formatStyle: 'narrow' }),
  elapsedStore(EARLIER, { core: mini }),
  countdownStore(NOW + 61_000, { core, onComplete: () => {} }),
]
const seen: string[] = []
for (const store of stores) store.subscribe((text) => seen.push(text))()
assert.deepEqual(seen, ['1h ago', '1 hour', '1:01'])

// React
const uptime: ElapsedProps<'span'> = { since: EARLIER, as: 'span', placeholder: '…' }
const html = renderToStaticMarkup(
  <TimewordsProvider core={mini} serverNow={NOW} suspense>
    <RelativeTime value={EARLIER} title />
    <Elapsed {...uptime} />
  </TimewordsProvider>,
)
assert.match(
  html,
  /<time [^>]*title="[^"]*2026[^"]*"[^>]*>1 hour ago<\/time><span role="timer">1 hour<\/span>$/,
)

// Elements, in the types of JSX and of the DOM
export const tags = [
  <tw-relative key="a" datetime={new Date()} max-units="2" />,
  <tw-duration key="b" since={NOW} maxUnits={1} />,
]
export const create = (): [RelativeElement, DurationElement] => [
  document.createElement('tw-relative'),
  document.createElement('tw-duration'),
]

// Vue
function useLabels() {
  const labels = [
    useRelative(() => '2026-06-16T23:00Z'),
    useDuration(ref(7_200_000), { unitDisplay: ref('short' as const) }),
    useElapsed(EARLIER, () => ({ locale: 'en' })),
    useCountdown(NOW + 61_000),
  ]
  const own = useTimewords()
  return () => [...labels.map((label) => label.value), own.value.humanize(1000)].join()
}
const app = createSSRApp({ setup: useLabels })
provideTimewords({ core: all, locale: ref('de'), timeZone: 'Europe/Berlin', serverNow: NOW }, app)
assert.equal(await renderToString(app), 'gestern,2 Std.,1 hour,1:01,1 Sekunde')
