import { cpSync, readFileSync, rmSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'
import { DEVELOPMENT_ENTRIES, ENTRIES, FORMATJS_COPIES } from './scripts/subpaths.mjs'

const COMMON: Options = {
  target: 'es2020',
  format: 'esm',
  sourcemap: true,
  silent: true,
  removeNodeProtocol: false,
}

/** The only code that differs between platforms: browsers get a cache on a `Map` in place of `lru-cache`. */
const browserStore: Plugin = {
  name: 'browser-store',
  setup: (build) =>
    build.onResolve({ filter: /^\.\/cache-store$/ }, ({ resolveDir }) => ({
      path: resolve(resolveDir, 'cache-store.browser.ts'),
    })),
}

/** Points the imports of tables, and in CommonJS those of FormatJS, at their files in dist/. */
const filesInDist = (dist: string, isCommonJs: boolean): Plugin => ({
  name: 'files-in-dist',
  setup(build) {
    build.onResolve({ filter: /^\.\/locales\/[\w-]+\.js$/ }, ({ path }) => ({
      path: `${dist}/${path.slice(2, -3)}.${isCommonJs ? 'cjs' : 'js'}`,
      external: true,
    }))
    build.onResolve({ filter: /^@formatjs\// }, ({ path }) => {
      const copy = isCommonJs && (FORMATJS_COPIES as Record<string, string>)[path]
      return { path: copy ? `${dist}/${copy}.cjs` : path, external: true }
    })
  },
})

function library(platform: 'node' | 'browser', format: 'esm' | 'cjs'): Options {
  const isNode = platform === 'node'
  const isCommonJs = format === 'cjs'
  const command = isNode && !isCommonJs && { cli: 'packages/cli/src/index.ts' }
  return {
    ...COMMON,
    entry: { ...ENTRIES, ...DEVELOPMENT_ENTRIES, ...command },
    outDir: isNode ? 'dist' : 'dist/browser',
    format,
    splitting: true,
    // This also puts the value of a numeric constant where it is used, which engines then optimize better.
    minifySyntax: true,
    // Otherwise tsup marks these as external before `filesInDist` sees them.
    noExternal: [/^@formatjs\//],
    esbuildPlugins: [filesInDist(isNode ? '.' : '..', isCommonJs), ...(isNode ? [] : [browserStore])],
    inject: isNode ? [resolve('scripts/node-shared/index.js')] : [],
    esbuildOptions(options) {
      // tsup makes split CommonJS with Sucrase, which would turn each `?.` and `??` into a slow call.
      if (isCommonJs) options.supported = { 'optional-chain': false, 'nullish-coalescing': false }
    },
  }
}

const formatJsCopies = Object.entries(FORMATJS_COPIES).map(([name, file]): Options => {
  const licence = readFileSync(`node_modules/${name.split('/', 2).join('/')}/LICENSE.md`, 'utf8')
  return {
    ...COMMON,
    entry: { [file]: fileURLToPath(import.meta.resolve(name)) },
    format: 'cjs',
    sourcemap: false,
    minifyWhitespace: true,
    noExternal: [/./],
    banner: { js: `/*! ${name} and its dependencies from FormatJS\n\n${licence}*/` },
  }
})

const clientBoundary: Options = {
  ...COMMON,
  entry: { 'react.server': 'packages/react/src/client-boundary.ts' },
  format: ['esm', 'cjs'],
  external: ['timewords/react'],
}

const standalone: Options = {
  ...COMMON,
  entry: { 'timewords.min': 'packages/standalone/src/index.ts' },
  minify: true,
  banner: { js: '/*! timewords: MIT licence. Words from Unicode CLDR: see locales/LICENSE-UNICODE. */' },
  esbuildPlugins: [filesInDist('.', false), browserStore],
  esbuildOptions(options) {
    options.charset = 'utf8'
  },
}

export default defineConfig(() => {
  rmSync('dist', { recursive: true, force: true })
  cpSync('locales/src/generated/locales', 'dist/locales', { recursive: true })
  const formats = (platform: 'node' | 'browser') => [library(platform, 'esm'), library(platform, 'cjs')]
  return [...formats('node'), ...formats('browser'), ...formatJsCopies, clientBoundary, standalone]
})
