// Prints, as JSON, how much a server grows that speaks 104 locales: node --expose-gc server.js intl|tables
import core from 'timewords/all'
import { LOCALES, NOW } from './inputs.js'

const REQUESTS = 100_000

function serveRequest(index) {
  const view = core.with({
    locale: LOCALES[index % LOCALES.length],
    timeZone: 'Europe/Berlin',
    now: NOW,
    onError: () => {},
  })
  const duration = Math.floor(10 ** (3 + ((index * 7919) % 8000) / 1000))
  view.tryParseDuration(view.humanize(duration))
  view.relative(NOW - duration)
  view.calendar(NOW - duration)
  view.formatDate(NOW - duration, 'EEEE d MMMM yyyy HH:mm')
}

function usage() {
  globalThis.gc()
  return process.memoryUsage()
}

const before = usage()
if (process.argv[2] === 'tables') for (const locale of LOCALES) await core.loadLocale(locale)
for (let index = 0; index < REQUESTS; index++) serveRequest(index)
const after = usage()
console.log(
  JSON.stringify({
    requests: REQUESTS,
    heapUsed: after.heapUsed - before.heapUsed,
    rss: after.rss - before.rss,
  }),
)
