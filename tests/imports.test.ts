import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'

const { fileNames, options } = ts.parseJsonConfigFileContent(
  JSON.parse(readFileSync('tsconfig.json', 'utf8')),
  ts.sys,
  process.cwd(),
)

/** The source files that a file imports, for their types too. */
function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'))
  return importedFiles
    .map(({ fileName }) => ts.resolveModuleName(fileName, file, options, ts.sys).resolvedModule)
    .filter((found) => fileNames.includes(found?.resolvedFileName))
    .map((found) => relative('.', found.resolvedFileName))
}

const graph = new Map(fileNames.map((file) => [relative('.', file), importsOf(file)]))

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
