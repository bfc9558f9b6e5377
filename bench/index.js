// Prints every figure as Markdown. With --write, it also puts them in docs/performance.md and draws the chart.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { drawChart } from './chart.js'
import { measureCold } from './cold.js'
import { measureSizes } from './sizes.js'
import { measureSpeed } from './speed.js'

const here = (path) => join(import.meta.dirname, path)
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
const micros = (value) => value.toFixed(value < 10 ? 2 : 0)
const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(1)

function verdict({ ratio, target, aim }) {
  if (!target) return ''
  return `${target}× ${ratio >= target ? 'met' : '**missed**'}; aim ${aim}× ${ratio >= aim ? 'met' : 'missed'}`
}

const speedTable = (results) =>
  table(
    ['work', 'timewords, µs', 'peers, µs', 'speed-up', 'target'],
    results.map((result) => [
      `\`${result.work}\``,
      micros(result.micros),
      result.peers.map((peer) => `${peer.name} ${micros(peer.micros)}`).join(', '),
      `${result.ratio.toFixed(1)}×`,
      verdict(result),
    ]),
  )

/** Node 20 has no Intl.DurationFormat, so that comparison runs on a Node that has. */
function onNewestNode() {
  const script = `import { measureSpeed } from './speed.js'; console.log(JSON.stringify(measureSpeed('humanize(ms)')))`
  const args = ['--yes', 'node@26.10.0', '--input-type=module', '-e', script]
  return JSON.parse(execFileSync('npx', args, { cwd: here('.'), encoding: 'utf8' }))
}

const speed = measureSpeed()
const newest = onNewestNode()
const cold = measureCold()
const sizes = await measureSizes()
const memory = JSON.parse(
  execFileSync(process.execPath, ['--expose-gc', here('memory.js')], { encoding: 'utf8' }),
)

const report = `Measured on Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model.trim()}.

### Speed

![Speed against the fastest peer](performance.svg)

${speedTable(speed)}

On Node 26, which has Intl.DurationFormat:

${speedTable(newest)}

### Cold cost

${table(
  ['import and first call', 'ms'],
  cold.map(({ name, milliseconds }) => [name, milliseconds.toFixed(0)]),
)}

### Memory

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
  ['bundle', 'KB without `lru-cache`', 'KB in all'],
  [...sizes.own, ...sizes.peers].map(({ name, bare, total }) => [
    name,
    bare?.toFixed(1) ?? '',
    total.toFixed(1),
  ]),
)}`

console.log(report)
if (process.argv.includes('--write')) {
  const page = here('../docs/performance.md')
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(/(?<=## Figures\n\n)[\s\S]*/, () => `${report}\n`),
  )
  writeFileSync(here('../docs/performance.svg'), drawChart(speed))
}
