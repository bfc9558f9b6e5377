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
    ['work', 'timewords, µs', 'peers, µs', 'speed-up'],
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
const servers = Object.entries({ intl: 'through Intl', tables: 'with tables' }).map(([mode, name]) => ({
  name,
  ...withGc(here('server.js'), mode),
}))

const report = `Measured on ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model.trim()}.

### Speed

![Speed against the fastest peer](performance.svg)

In Chromium ${parseInt(chromium.version, 10)}:

${speedTable(chromium.results)}

On Node ${process.versions.node}:

${speedTable(speed)}

On Node 26, which has Intl.DurationFormat:

${speedTable(newest)}

### Start-up on Node

${table(
  ['load and first call', 'by `import`, ms', 'by `require`, ms'],
  cold.map(({ name, milliseconds, requireMilliseconds }) => [
    name,
    milliseconds.toFixed(1),
    requireMilliseconds.toFixed(1),
  ]),
)}

### Memory

${table(
  ['a server in 104 locales grows by', 'heap, MB', 'resident, MB'],
  servers.map(({ name, heapUsed, rss }) => [name, megabytes(heapUsed), megabytes(rss)]),
)}

With ${memory.tags} locale tags, ${memory.zones} zones and ${memory.patterns} patterns:

${table(
  ['after calls', 'heap, MB', 'resident, MB'],
  memory.samples.map(({ calls, heapUsed, rss }) => [
    calls.toLocaleString('en'),
    megabytes(heapUsed),
    megabytes(rss),
  ]),
)}

### Size

${table(
  ['bundle', 'KB'],
  sizes.map(({ name, size }) => [name, size.toFixed(2)]),
)}`

console.log(report)
if (process.argv.includes('--write')) {
  const page = here('../docs/performance.md')
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(/(?<=## Figures\n\n)[\s\S]*/, () => `${report}\n`),
  )
  writeFileSync(here('../docs/performance.svg'), drawChart(chromium.results))
}
