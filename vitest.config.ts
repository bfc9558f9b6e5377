import { defineConfig } from 'vitest/config'
import { ALIASES, fromRoot } from './scripts/workspace.mjs'

// Vitest finds this file from any package, and then runs the tests of the folder that it started in.
export default defineConfig({
  resolve: { alias: ALIASES },
  test: {
    include: ['**/*.test.{ts,tsx}'],
    exclude: ['**/node_modules/**', '.*/**', 'examples/**', 'tests/engines/**'],
    setupFiles: [fromRoot('tests/support/setup.ts')],
    // A process for each file is slow to start and to warm up. The setup file resets the state instead.
    isolate: false,
    testTimeout: 120_000,
    coverage: {
      provider: 'v8',
      include: ['{packages,locales}/**/*.{ts,tsx}'],
      exclude: ['**/generated/**', 'packages/plugin-*/src/signatures.ts'],
      reportsDirectory: '.cache/coverage',
    },
  },
})
