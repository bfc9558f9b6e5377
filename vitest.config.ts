import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'
import tsconfig from './tsconfig.json' with { type: 'json' }

/** Tests find the workspace packages as the build does: through the `paths` of tsconfig.json. */
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '(.+)')}$`),
  replacement: resolve(path.replace('*', '$1')),
}))

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['{packages,locales}/**/*.test.{ts,tsx}', 'tests/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    testTimeout: 120_000,
  },
})
