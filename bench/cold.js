import { execFileSync } from 'node:child_process'
import { median } from './median.js'

const withPlugin = (name) =>
  `(await import('timewords')).createCore().extend((await import('timewords/${name}')).default)`

const FIRST_CALLS = {
  'timewords humanize': `${withPlugin('humanize')}.humanize(9e6)`,
  'pretty-ms': "(await import('pretty-ms')).default(9e6, { verbose: true })",
  'humanize-duration': "(await import('humanize-duration')).default(9e6)",
  Luxon: "(await import('luxon')).Duration.fromMillis(9e6).rescale().toHuman()",
  'timewords relative': `${withPlugin('relative')}.relative(0)`,
  'timeago.js': "(await import('timeago.js')).format(0)",
  'timewords parse': `${withPlugin('parse')}.toMilliseconds('3d')`,
  ms: "(await import('ms')).default('3d')",
}
const RUNS = 11

/** The median milliseconds for the import and the first call, each in a new process. */
export function measureCold() {
  return Object.entries(FIRST_CALLS).map(([name, call]) => {
    const script = `const start = performance.now(); void ${call}; console.log(performance.now() - start)`
    const run = () =>
      Number(
        execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: import.meta.dirname }),
      )
    return { name, milliseconds: median(Array.from({ length: RUNS }, run)) }
  })
}
