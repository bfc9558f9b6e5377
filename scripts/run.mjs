// Installs what is missing, then runs turbo tasks: node scripts/run.mjs [--quiet] [--clean] [--with=<workspace>] <task>...
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { pnpm } from './pnpm.mjs'

const { values, positionals: tasks } = parseArgs({
  options: {
    quiet: { type: 'boolean' },
    clean: { type: 'boolean' },
    with: { type: 'string', multiple: true, default: [] },
  },
  allowPositionals: true,
})

/** The engines and the benchmark's peers are large downloads, so each workspace is installed when first needed. */
function install(stamp, filters) {
  const lockfile = readFileSync('pnpm-lock.yaml', 'utf8')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfile) return
  console.error('Installing dependencies…')
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--config.confirm-modules-purge=false']
  pnpm(['install', ...flags, ...filters.map((filter) => `--filter=${filter}`)], { quiet: true })
  writeFileSync(stamp, lockfile)
}

/** Turbo restores outputs over what is there, so the files of another build would stay and be tested. */
function removeOutputs() {
  const workspaces = ['locales', ...readdirSync('packages').map((name) => `packages/${name}`)]
  for (const folder of ['dist', '.cache/types', ...workspaces.map((path) => `${path}/src/generated`)])
    rmSync(folder, { recursive: true, force: true })
}

// Results depend on Node, its ICU data and the host's locale and time zone. Turbo can only hash them as a variable.
const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions()
process.env.TIMEWORDS_RUNTIME = JSON.stringify([process.versions, process.platform, locale, timeZone])

install('node_modules/.installed', ['timewords', './packages/*', './locales'])
for (const workspace of values.with) install(`${workspace}/node_modules/.installed`, [`./${workspace}`])
if (values.clean) removeOutputs()
pnpm(['exec', 'turbo', 'run', ...tasks], { quiet: values.quiet })
