import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { median } from './median.js'

const ours = (subpath, call) => (load) =>
  `${load('timewords')}.createCore().extend(${load(`timewords/${subpath}`)}).${call}`
const peer = (name, call) => (load) =>
  `const peer = ${load(name)}; ${call.replace('$', '(peer.default ?? peer)')}`

const GERMAN = "{ locale: 'de' }"
const FIRST_CALLS = {
  'timewords humanize': ours('humanize', 'humanize(9e6)'),
  'timewords humanize, mini': ours('humanize/mini', 'humanize(9e6)'),
  'timewords relative': ours('relative', 'relative(Date.now() - 9e6)'),
  'timewords relative, mini': ours('relative/mini', 'relative(Date.now() - 9e6)'),
  'timewords parse': ours('parse', "toMilliseconds('3d')"),
  'humanize-duration': peer('humanize-duration', '$(9e6)'),
  'pretty-ms': peer('pretty-ms', '$(9e6, { verbose: true })'),
  'timeago.js': peer('timeago.js', '$.format(Date.now() - 9e6)'),
  ms: peer('ms', "$('3d')"),
  'timewords humanize, German through Intl': ours('humanize', `humanize(9e6, ${GERMAN})`),
  'timewords humanize, mini, German through Intl': ours('humanize/mini', `humanize(9e6, ${GERMAN})`),
  'Luxon toHuman, German': peer('luxon', `$.Duration.fromMillis(9e6, ${GERMAN}).rescale().toHuman()`),
  'timewords relative, German through Intl': ours('relative', `relative(Date.now() - 9e6, ${GERMAN})`),
  'timewords relative, mini, German through Intl': ours(
    'relative/mini',
    `relative(Date.now() - 9e6, ${GERMAN})`,
  ),
  'Luxon toRelative, German': peer('luxon', `$.DateTime.fromMillis(Date.now() - 9e6).toRelative(${GERMAN})`),
}

const LOADERS = { mjs: (name) => `(await import('${name}'))`, cjs: (name) => `require('${name}')` }
const DIRECTORY = join(import.meta.dirname, '.cache')
const RUNS = 21

/** A file, as a program is: `node -e` loads parts of Node beforehand that a program has to pay for. */
function writeProgram(call, index, extension) {
  const file = join(DIRECTORY, `cold-${index}.${extension}`)
  const timed = call(LOADERS[extension])
  writeFileSync(
    file,
    `const start = performance.now(); ${timed}; const end = performance.now(); console.log(end - start)`,
  )
  return { file, times: [] }
}

/**
 * The median milliseconds for loading and the first call, each in a new process, by `import` and by `require`.
 * The programs run in turns, so that a busy spell slows them alike.
 */
export function measureCold() {
  mkdirSync(DIRECTORY, { recursive: true })
  const rows = Object.entries(FIRST_CALLS).map(([name, call], index) => ({
    name,
    programs: Object.keys(LOADERS).map((extension) => writeProgram(call, index, extension)),
  }))
  for (let run = 0; run < RUNS; run++) {
    for (const { file, times } of rows.flatMap(({ programs }) => programs)) {
      times.push(Number(execFileSync(process.execPath, [file])))
    }
  }
  return rows.map(({ name, programs: [imported, required] }) => ({
    name,
    milliseconds: median(imported.times),
    requireMilliseconds: median(required.times),
  }))
}
