import { defineConfig } from 'tsup'
import { ENTRIES } from './scripts/subpaths.mjs'

/** The declarations, which serve every build. scripts/build/ writes the JavaScript. */
export default defineConfig({
  // All tables have one type, so they share one declaration file.
  entry: { ...ENTRIES, table: 'locales/src/table.ts' },
  dts: { only: true },
  format: ['esm', 'cjs'],
  silent: true,
})
