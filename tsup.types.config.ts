// Bundles the declarations that `tsc` has written. Given the sources, tsup would run the compiler for each entry.
import { readFileSync } from 'node:fs'
import { defineConfig } from 'tsup'
import { ENTRIES } from './scripts/subpaths.mjs'

const baseUrl = '.cache/types'
const toDeclarations = (text: string) => text.replaceAll('.ts', '.d.ts')
const { paths } = JSON.parse(toDeclarations(readFileSync('tsconfig.json', 'utf8'))).compilerOptions
// All tables have one type, so they share one declaration file.
const sources = Object.entries<string>({ ...ENTRIES, table: 'locales/src/table.ts' })

export default defineConfig({
  entry: Object.fromEntries(sources.map(([name, path]) => [name, `${baseUrl}/${toDeclarations(path)}`])),
  format: ['esm', 'cjs'],
  dts: { only: true, compilerOptions: { baseUrl, paths } },
  silent: true,
})
