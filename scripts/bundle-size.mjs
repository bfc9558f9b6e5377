import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

export const kilobytes = (bytes) => gzipSync(bytes, { level: 9 }).length / 1000

/** Bundles a module for a browser, dependencies included. Gives its size, minified and gzipped, and the files that went in. */
export async function bundleSize(contents, { external = [], resolveDir = '.' } = {}) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
    metafile: true,
    logLevel: 'error',
    // Without the workspace's paths, `timewords` is the built package.
    tsconfigRaw: {},
    external: ['react', 'vue', ...external],
  })
  return {
    size: kilobytes(outputFiles[0].contents),
    text: outputFiles[0].text,
    inputs: Object.keys(metafile.inputs),
  }
}

/** What the dynamic imports of a subpath fetch, which an app's bundler splits off. */
const LAZY = { locales: ['../locales/*'], all: ['../locales/*'], intl: ['@formatjs/*'] }

export { SUBPATHS } from './subpaths.mjs'

/** The core together with one subpath. */
export function subpathSize(subpath, external = []) {
  const own = subpath && `export * as own from 'timewords/${subpath}'`
  return bundleSize(`export * from 'timewords'; ${own}`, {
    external: [...(LAZY[subpath] ?? []), ...external],
  })
}
