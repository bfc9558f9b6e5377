import { defineConfig } from 'vitest/config'
import { ALIASES } from './scripts/workspace.mjs'

export default defineConfig({
  resolve: { alias: ALIASES },
  test: {
    include: ['{packages,locales}/**/*.test.{ts,tsx}', 'tests/*.test.ts', 'tests/released/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    testTimeout: 120_000,
  },
})
