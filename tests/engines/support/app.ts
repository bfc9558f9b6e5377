import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fromEngines } from '.'

function findPackage(name, from) {
  const path = join(from, 'node_modules', name)
  if (existsSync(path)) return realpathSync(path)
  if (dirname(from) === from) throw new Error(`${name} is not installed.`)
  return findPackage(name, dirname(from))
}

/** Copies a package and its dependencies as npm lays them out. Metro and Jest treat a link otherwise. */
function install(name, from, app) {
  const [source, target] = [findPackage(name, from), join(app, 'node_modules', name)]
  if (existsSync(target)) return
  const { files, dependencies = {} } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'))
  for (const path of name === 'timewords' ? ['package.json', ...files] : ['.']) {
    cpSync(join(source, path), join(target, path), { recursive: true })
  }
  for (const dependency of Object.keys(dependencies)) install(dependency, source, app)
}

/** A project outside the checkout, with the package installed. */
export function createApp(otherPackages = []) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'timewords-')))
  const path = (file) => join(root, file)
  function write(file, text) {
    mkdirSync(dirname(path(file)), { recursive: true })
    writeFileSync(path(file), text)
    return path(file)
  }
  write('package.json', '{ "name": "app", "private": true }')
  for (const name of ['timewords', ...otherPackages]) install(name, fromEngines('.'), root)
  return { root, path, write, remove: () => rmSync(root, { recursive: true }) }
}
