// Installs what is missing, then runs turbo tasks: node scripts/run.mjs [--quiet] [--with=<workspace>] <task>...
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { pnpm } from './pnpm.mjs'

const { values, positionals: tasks } = parseArgs({
  options: { quiet: { type: 'boolean' }, with: { type: 'string', multiple: true, default: [] } },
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

install('node_modules/.installed', ['timewords', './packages/*', './locales'])
for (const workspace of values.with) install(`${workspace}/node_modules/.installed`, [`./${workspace}`])
pnpm(['exec', 'turbo', 'run', ...tasks], { quiet: values.quiet })
