// Prints every figure as Markdown. With --write, it also puts them in docs/performance.md and draws the chart.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { drawChart } from './chart.js'
import { measureSpeedInChromium } from './chromium.js'
import { measureCold } from './cold.js'
import { measureSizes } from './sizes.js'
import { measureSpeed } from './speed.js'

const here = (path) => join(import.meta.dirname, path)
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
const micros = (value) => value.toFixed(value < 10 ? 2 : 0)
const megabytes = (bytes) => (bytes / 1e6).toFixed(1)

const speedTable = (results) =>
  table(
    ['Call', 'timewords (µs)', 'Other libraries (µs)', 'Speed ratio'],
    results.map((result) => [
      `\`${result.work}\``,
      micros(result.micros),
      result.peers.map((peer) => `${peer.name} ${micros(peer.micros)}`).join(', '),
      `${result.ratio.toFixed(1)}×`,
    ]),
  )

/** Node 20 has no Intl.DurationFormat, so that comparison runs on a Node that has. */
function onNewestNode() {
  const script = `import { measureSpeed } from './speed.js'; console.log(JSON.stringify(await measureSpeed('^humanize.ms.$')))`
  const args = ['--yes', 'node@26.10.0', '--input-type=module', '-e', script]
  return JSON.parse(execFileSync('npx', args, { cwd: here('.'), encoding: 'utf8' }))
}

const chromium = await measureSpeedInChromium()
const speed = await measureSpeed()
const newest = onNewestNode()
const cold = measureCold()
const sizes = await measureSizes()
const withGc = (...args) =>
  JSON.parse(execFileSync(process.execPath, ['--expose-gc', ...args], { encoding: 'utf8' }))
const memory = withGc(here('memory.js'))
const servers = Object.entries({ intl: 'Intl', tables: 'Locale tables' }).map(([mode, name]) => ({
  name,
  ...withGc(here('server.js'), mode),
}))

const report = `These results were measured on ${process.platform} ${process.arch}, with ${cpus().length} cores of ${cpus()[0].model.trim()}.

### Speed

Times are in microseconds (µs) per call. The speed ratio compares timewords with the fastest other library. A ratio of 2.0× means that timewords is twice as fast, and a ratio below 1.0× means that it is slower. In the calls, \`ms\` is a number of milliseconds, and "mini" means the mini plugin.

![Speed compared with the fastest other library](performance.svg)

In Chromium ${parseInt(chromium.version, 10)}:

${speedTable(chromium.results)}

On Node ${process.versions.node}:

${speedTable(speed)}

On Node 26, which has Intl.DurationFormat:

${speedTable(newest)}

### Start-up on Node

This is the time to load a library and make the first call, in milliseconds.

${table(
  ['Library and call', 'With `import` (ms)', 'With `require` (ms)'],
  cold.map(({ name, milliseconds, requireMilliseconds }) => [
    name,
    milliseconds.toFixed(1),
    requireMilliseconds.toFixed(1),
  ]),
)}

### Memory

This is how much the memory of a server grows when it answers requests in 104 locales:

${table(
  ['Source of the words', 'Heap growth (MB)', 'Resident growth (MB)'],
  servers.map(({ name, heapUsed, rss }) => [name, megabytes(heapUsed), megabytes(rss)]),
)}

This is the total memory in a long run with ${memory.tags} locale tags, ${memory.zones} zones and ${memory.patterns} patterns:

${table(
  ['Number of calls', 'Heap (MB)', 'Resident (MB)'],
  memory.samples.map(({ calls, heapUsed, rss }) => [
    calls.toLocaleString('en'),
    megabytes(heapUsed),
    megabytes(rss),
  ]),
)}

### Size

Each timewords row includes the core. A name such as \`humanize/mini\` or \`react\` is a subpath of the package. A row that starts with "the function" imports only that function from \`timewords/functions\`. The rows from \`ms\` to the end are other libraries.

${table(
  ['Bundle', 'Size (KB)'],
  sizes.map(({ name, size }) => [name, size.toFixed(2)]),
)}`

console.log(report)
if (process.argv.includes('--write')) {
  const page = here('../docs/performance.md')
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(/(?<=## Results\n\n)[\s\S]*/, () => `${report}\n`),
  )
  writeFileSync(here('../docs/performance.svg'), drawChart(chromium.results))
}
