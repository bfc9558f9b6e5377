// Writes the declarations in dist/, which serve every build.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import ts from 'typescript'
import { ENTRIES } from '../subpaths.mjs'
import { locate } from './sources.mjs'

// All tables have one type, so they share one declaration file.
const SOURCES = { ...ENTRIES, table: 'locales/src/table.ts' }

const declarationOf = (path) => resolve(path.replace(/(\.tsx?)?$/, '.d.ts'))

/** Each source file's declarations, by path. One compiler run serves all entries; `tsc` checks the types elsewhere. */
function declare() {
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(readFileSync('tsconfig.json', 'utf8')),
    ts.sys,
    '.',
  )
  const emitting = { ...options, noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true }
  const files = new Map()
  const program = ts.createProgram(Object.values(SOURCES), emitting)
  const { diagnostics } = program.emit(undefined, (path, text) => files.set(resolve(path), text))
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(emitting)))
  return files
}

const files = declare()
const declared = {
  name: 'declared',
  resolveId(name, importer) {
    if (files.has(name)) return name
    const path = locate(name, importer)
    if (!path) return { id: name, external: true }
    return [path, `${path}/index`].map(declarationOf).find((file) => files.has(file))
  },
  load: (id) => files.get(id),
}

const bundle = await rollup({
  input: Object.fromEntries(Object.entries(SOURCES).map(([name, path]) => [name, declarationOf(path)])),
  plugins: [declared, dts()],
  // Public types may be built from private ones, on purpose.
  onwarn: (warning, warn) => warning.message.includes('private shared type') || warn(warning),
})

mkdirSync('dist', { recursive: true })
for (const extension of ['d.ts', 'd.cts']) {
  const names = {
    entryFileNames: `[name].${extension}`,
    chunkFileNames: ({ name }) => `chunk-${basename(name, '.d')}.${extension}`,
  }
  const { output } = await bundle.generate({ ...names, minifyInternalExports: false })
  for (const { fileName, code } of output) writeFileSync(`dist/${fileName}`, code)
}
