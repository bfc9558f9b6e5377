// Installs the package outside the checkout, from its tarball and from the last commit's git URL, and uses it.
import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

// As a newcomer's shell has it: without the settings that the package manager running this script exports.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache|userconfig))/.test(name)),
)
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim()

const use = (load) => `(async () => {
  const { core } = ${load}('timewords')
  core.extend((${load}('timewords/humanize')).humanize).extend((${load}('timewords/locales')).locales)
  await core.loadLocale('tg')
  await core.lazyLoad(async () => (${load}('timewords/intl')).loadIntl(['es']))
  await core.lazyLoad(() => import('timewords/clock'))
  const time = { hours: 2, minutes: 30 }
  console.log([core.humanize(time, { locale: 'es' }), core.humanize(time, { locale: 'tg' }), core.intlDuration(time), core.clock(time)].join(' | '))
})()`

function tryInstalled(directory, source) {
  mkdirSync(directory)
  writeFileSync(join(directory, 'package.json'), '{ "private": true }')
  const { status, stderr } = spawnSync('npm', ['install', source], { cwd: directory, env, encoding: 'utf8' })
  assert.equal(status, 0, stderr)
  assert.doesNotMatch(stderr, /install.script|allow.?scripts/i)
  const expected = '2 horas y 30 minutos | 2 соат ва 30 дақиқа | 2 hr, 30 min | 2:30:00'
  assert.equal(run(directory, 'node', '--input-type=module', '-e', use('await import')), expected)
  assert.equal(run(directory, 'node', '--input-type=commonjs', '-e', use('require')), expected)
  for (const condition of ['browser', 'development']) {
    assert.equal(
      run(directory, 'node', '-C', condition, '--input-type=module', '-e', use('await import')),
      expected,
    )
  }
  assert.equal(
    run(directory, 'npx', '--no', '--', 'timewords', '9000000', '--locale', 'es'),
    '2 horas y 30 minutos',
  )
}

const scratch = mkdtempSync(join(tmpdir(), 'timewords-'))
try {
  run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', scratch)
  const tarball = join(scratch, readdirSync(scratch)[0])
  console.log(run('.', 'node_modules/.bin/publint', '--strict', tarball))
  console.log(
    run(
      '.',
      'node_modules/.bin/attw',
      tarball,
      '--format',
      'table-flipped',
      '--include-entrypoints',
      'locales/ka',
    ),
  )
  tryInstalled(join(scratch, 'from-tarball'), tarball)
  tryInstalled(join(scratch, 'from-git'), `git+${pathToFileURL('.')}`)
  console.log('The package works from its tarball and from git.')
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
