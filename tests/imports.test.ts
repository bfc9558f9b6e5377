import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'

const { fileNames, options } = ts.parseJsonConfigFileContent(
  JSON.parse(readFileSync('tsconfig.json', 'utf8')),
  ts.sys,
  process.cwd(),
)

const resolutions = ts.createModuleResolutionCache(process.cwd(), (name) => name, options)

/** The files of the repository that a file imports, for their types too. */
function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'), true, true)
  return importedFiles
    .map(
      ({ fileName }) =>
        ts.resolveModuleName(fileName, resolve(file), options, ts.sys, resolutions).resolvedModule,
    )
    .filter((found) => found && !found.resolvedFileName.includes('/node_modules/'))
    .map((found) => relative('.', found.resolvedFileName))
}

const sources = fileNames.map((file) => relative('.', file))
const graph = new Map(sources.map((file) => [file, importsOf(file).filter((path) => sources.includes(path))]))

function circlesIn(graph) {
  const circles = []
  const seen = new Set()
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '))
    if (seen.has(file)) return
    seen.add(file)
    for (const imported of graph.get(file)) visit(imported, [...path, file])
  }
  for (const file of graph.keys()) visit(file, [])
  return circles
}

it('has no import circle', () => {
  expect(circlesIn(graph)).toEqual([])
})

it('would find one, through a package name too', () => {
  const closed = new Map(graph).set('packages/core/src/errors.ts', ['packages/all/src/index.ts'])
  expect(circlesIn(closed)).not.toEqual([])
})

it('no plugin imports another', () => {
  const pluginOf = (file) => /plugin-\w+/.exec(file)?.[0]
  const crossings = [...graph].flatMap(([file, imports]) =>
    imports
      .filter((imported) => pluginOf(file) && pluginOf(imported) && pluginOf(file) !== pluginOf(imported))
      .map((imported) => `${file} → ${imported}`),
  )
  expect(crossings).toEqual([])
})

/** Everything that `next` leads to from the start, in any number of steps. */
function reachable(start, next) {
  const found = new Set(start)
  for (const item of found) for (const other of next(item)) found.add(other)
  return [...found]
}

// A task is skipped while its inputs stay the same, so a file that it uses without turbo's knowledge could hide a failure.
describe('turbo', () => {
  const dryRun = [
    'node_modules/turbo/bin/turbo',
    'run',
    'test',
    'typecheck',
    'test:built',
    'test:repository',
    '--dry=json',
  ]
  const plan = JSON.parse(execFileSync(process.execPath, dryRun, { encoding: 'utf8', maxBuffer: 1e8 }))
  const tasks = new Map(plan.tasks.map((task) => [task.taskId, task]))
  const inputsOf = (id) =>
    Object.keys(tasks.get(id).inputs).map((path) => join(tasks.get(id).directory, path))
  const files = inputsOf('//#test:repository')
  const isTest = (file) => /\.test\.tsx?$/.test(file)
  const isGenerator = (id) => id.startsWith('//#generate')

  /** Tests read files by their paths from the root. */
  const namedIn = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/['`]([\w./-]+\.\w+)['`]/g)]
      .map(([, path]) => path)
      .filter((path) => files.includes(path) || path.startsWith('dist/'))

  const uses = new Map()
  function usedBy(file) {
    if (!/\.(tsx?|mjs)$/.test(file) || file.startsWith('dist/')) return []
    if (!uses.has(file)) uses.set(file, [...importsOf(file), ...(isTest(file) ? namedIn(file) : [])])
    return uses.get(file)
  }

  /** The files that the entries use, and that could change without making the task run again. */
  function unknownTo(id, entries) {
    const upstream = reachable([id], (other) => tasks.get(other).dependencies)
    // Other tasks see only what a generator writes, and not what it reads.
    const hashed = upstream.filter((other) => other === id || !isGenerator(other))
    const known = new Set([...Object.keys(plan.globalCacheInputs.files), ...hashed.flatMap(inputsOf)])
    const isOutput = (file) =>
      file.startsWith('dist/')
        ? upstream.includes('//#build:js')
        : known.has(file.replace(/src\/generated\/.*/, 'package.json')) ||
          file.startsWith('locales/src/generated/')
    return reachable(entries, usedBy).filter((file) => !known.has(file) && !isOutput(file))
  }

  const workspaces = plan.tasks
    .filter(({ task, directory }) => task === 'test' && /^(packages|locales)\b/.test(directory))
    .map(({ package: name, directory }) => [name, files.filter((file) => file.startsWith(`${directory}/`))])
  const TEST_SETUP = ['vitest.config.ts', 'tests/support/setup.ts']

  it.each(workspaces)('checks the types of %s again when a file that it imports changes', (name, own) => {
    expect(tasks.get(`${name}#typecheck`).command).toBe('tsc')
    expect(
      unknownTo(
        `${name}#typecheck`,
        own.filter((file) => sources.includes(file)),
      ),
    ).toEqual([])
  })

  it.each(workspaces.filter(([, own]) => own.some(isTest)))(
    'tests %s again when a file that its tests use changes',
    (name, own) => {
      expect(tasks.get(`${name}#test`).command).toBe('vitest run')
      expect(unknownTo(`${name}#test`, [...TEST_SETUP, ...own.filter(isTest)])).toEqual([])
    },
  )

  it('tests the build again when a file that those tests use changes', () => {
    const tests = files.filter((file) => /^tests\/(?!engines\/|imports\.|docs\.)/.test(file) && isTest(file))
    expect(unknownTo('//#test:built', [...TEST_SETUP, ...tests])).toEqual([])
  })

  it('generates the tables again when a file that the generator imports changes', () => {
    const entries = sources.filter((file) => /^locales\/(generator|languages)\//.test(file))
    expect(unknownTo('//#generate', entries)).toEqual([])
  })

  it('would find an import, a document or a build that it does not know of', () => {
    const clock = '@timewords/plugin-clock#test'
    expect(unknownTo(clock, ['packages/all/src/index.ts'])).toContain('packages/plugin-date/src/index.ts')
    expect(unknownTo(clock, ['packages/plugin-relative/src/several-units.test.ts'])).toContain(
      'docs/relative.md',
    )
    expect(unknownTo(clock, ['packages/cli/src/cli.test.ts'])).toContain('dist/cli.js')
  })
})
