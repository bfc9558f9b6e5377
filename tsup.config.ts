import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { defineConfig, type Options } from 'tsup'
import { ENTRIES } from './scripts/subpaths.mjs'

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
  cpSync('locales/src/generated/locales', 'dist/locales', { recursive: true })
  rmSync('dist/cli.cjs')
  // Bundling drops directives.
  for (const path of ['dist/react.js', 'dist/react.cjs'])
    writeFileSync(path, `'use client';\n${readFileSync(path, 'utf8')}`)
}

export default defineConfig({
  entry: { ...ENTRIES, cli: 'packages/cli/src/index.ts' },
  // All tables have one type, so they share one declaration file.
  dts: { entry: { ...ENTRIES, table: 'locales/src/table.ts' } },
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
