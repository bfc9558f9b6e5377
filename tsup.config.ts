import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { defineConfig, type Options } from 'tsup'
import { GENERATED_TABLES, generate } from './locales/generator'

const subpaths = {
  index: 'packages/core/src/index.ts',
  humanize: 'packages/plugin-humanize/src/index.ts',
  relative: 'packages/plugin-relative/src/index.ts',
  clock: 'packages/plugin-clock/src/index.ts',
  parse: 'packages/plugin-parse/src/index.ts',
  date: 'packages/plugin-date/src/index.ts',
  locales: 'packages/plugin-locales/src/index.ts',
  intl: 'packages/plugin-intl/src/index.ts',
  all: 'packages/all/src/index.ts',
  react: 'packages/react/src/index.ts',
  element: 'packages/element/src/index.ts',
}

/** CommonJS loads tables with `require`, since Jest refuses `import()`. FormatJS is ESM only, and keeps it. */
const requireTables: NonNullable<Options['plugins']>[number] = {
  name: 'require-tables',
  renderChunk(code) {
    if (this.format !== 'cjs') return
    const required = 'Promise.resolve().then(() => require("$1.cjs"))'
    return { code: code.replace(/import\("(\.\/locales\/[\w-]+)\.js"\)/g, required) }
  },
}

async function finish() {
  cpSync(GENERATED_TABLES, 'dist/locales', { recursive: true })
  rmSync('dist/cli.cjs')
  // Bundling drops directives.
  for (const path of ['dist/react.js', 'dist/react.cjs'])
    writeFileSync(path, `'use client';\n${readFileSync(path, 'utf8')}`)
}

generate()

export default defineConfig({
  entry: { ...subpaths, cli: 'packages/cli/src/index.ts' },
  // All tables have one type, so they share one declaration file.
  dts: { entry: { ...subpaths, table: 'locales/src/table.ts' } },
  format: ['esm', 'cjs'],
  target: 'es2020',
  external: [/^\.\/locales\//],
  splitting: true,
  // This has Rollup write the CommonJS. Without it, Sucrase does, and turns every `??` into a closure.
  treeshake: true,
  plugins: [requireTables],
  clean: true,
  silent: true,
  esbuildOptions(options) {
    options.charset = 'utf8'
  },
  onSuccess: finish,
})
