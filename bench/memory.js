// Prints the memory in use after one and after ten million varied calls, as JSON. Needs --expose-gc.
import all from 'timewords/all'
import { availableLocales } from 'timewords/locales'
import { NOW, random } from './inputs.js'

const pick = (list) => list[Math.floor(random() * list.length)]
const offsets = Array.from({ length: 1440 }, (_, minutes) =>
  new Date(minutes * 60_000).toISOString().slice(11, 16),
)
const TAGS = availableLocales.flatMap((tag) => [
  tag,
  ...['a', 'b', 'c', 'd', 'e', 'f', 'g'].map((use) => `${tag}-x-${use}`),
])
const ZONES = [
  ...Intl.supportedValuesOf('timeZone'),
  ...offsets.flatMap((offset) => [`+${offset}`, `-${offset}`]),
]
const PATTERNS = Array.from({ length: 5000 }, (_, index) => `d MMMM yyyy HH:mm [${index}]`)
const CALLS_PER_REQUEST = 1000

/** As on a server: each request brings its own locale, zone and pattern. */
function serveRequest() {
  const core = all.with({ locale: pick(TAGS), timeZone: pick(ZONES), now: NOW, onError: () => {} })
  const pattern = pick(PATTERNS)
  for (let call = 0; call < CALLS_PER_REQUEST; call += 5) {
    const duration = Math.floor(10 ** (3 + random() * 8))
    core.humanize(duration)
    core.clock(duration)
    core.tryParseDuration(`${duration}ms`)
    core.relative(NOW - duration)
    core.formatDate(NOW - duration, pattern)
  }
}

const samples = []
for (let calls = CALLS_PER_REQUEST; calls <= 1e7; calls += CALLS_PER_REQUEST) {
  serveRequest()
  if (calls !== 1e6 && calls !== 1e7) continue
  globalThis.gc()
  const { heapUsed, rss } = process.memoryUsage()
  samples.push({ calls, heapUsed, rss })
}
console.log(JSON.stringify({ tags: TAGS.length, zones: ZONES.length, patterns: PATTERNS.length, samples }))
