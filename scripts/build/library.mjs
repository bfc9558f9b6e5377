import { readFileSync, writeFileSync } from 'node:fs'
import { rollup } from 'rollup'
import { DEVELOPMENT_ENTRIES, ENTRIES } from '../subpaths.mjs'
import { compress } from './compact.mjs'
import { FORMATJS_COPIES } from './formatjs.mjs'
import { nodeChunks } from './node-chunks.mjs'
import { browserPlugins, sources, tagOf } from './sources.mjs'

/** Jest refuses `import()`, so CommonJS requires what it can. `lru-cache` is slow to require, so it waits for a cache. */
const requireLazily = {
  name: 'require-lazily',
  renderChunk: (code) =>
    code
      .replace("const lruCache = require('lru-cache');\n", '')
      .replace('new lruCache.LRUCache', "new (require('lru-cache').LRUCache)"),
  renderDynamicImport({ targetModuleId: id }) {
    if (tagOf(id) || FORMATJS_COPIES[id])
      return { left: 'Promise.resolve().then(() => require(', right: '))' }
  },
}

function read(entries, plugins) {
  return rollup({
    input: { ...ENTRIES, ...DEVELOPMENT_ENTRIES, ...entries },
    plugins,
    treeshake: { moduleSideEffects: false },
    onwarn(warning) {
      throw new Error(warning.message)
    },
  })
}

/** Writes ESM and CommonJS into `dir`. `toDist` leads from there to dist/. */
async function write(bundle, { dir, toDist, ...chunking }) {
  const output = (extension, copies = {}) => ({
    dir,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunk-[name].${extension}`,
    paths(id) {
      const file = tagOf(id) ? `locales/${tagOf(id)}.${extension}` : copies[id]
      return file ? toDist + file : id
    },
    banner: ({ name, isEntry }) => (isEntry && name === 'react' ? "'use client';" : ''),
    generatedCode: { preset: 'es2015', symbols: false },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    ...chunking,
  })
  const written = await bundle.write({ ...output('js'), format: 'es' })
  await bundle.write({
    ...output('cjs', FORMATJS_COPIES),
    format: 'cjs',
    exports: 'named',
    esModule: true,
    plugins: [requireLazily],
  })
  return written.output
}

/**
 * What a Server Component imports. A framework sends that very file to the browser, so it must leave the choice
 * of build to each side. Next.js refuses `export *` here.
 */
function writeClientBoundary(chunks) {
  const { exports } = chunks.find(({ fileName }) => fileName === 'react.js')
  writeFileSync(
    'dist/react.server.js',
    `'use client';\nexport { ${exports.join(', ')} } from 'timewords/react';\n`,
  )
}

/** For servers and the command: `lru-cache`, in few files. ASCII is the quickest to decode. */
export async function buildForNode() {
  const bundle = await read({ cli: 'packages/cli/src/index.ts' }, [sources({ charset: 'ascii' })])
  const chunks = await write(bundle, {
    dir: 'dist',
    toDist: './',
    manualChunks: nodeChunks(),
    onlyExplicitManualChunks: true,
  })
  writeClientBoundary(chunks)
}

/** For bundlers: caches on a Map, and a chunk for each set of subpaths that share code, so that none takes another's. */
export async function buildForBrowsers() {
  await write(await read({}, [...browserPlugins(), compress]), { dir: 'dist/browser', toDist: '../' })
  const forReactNative = Object.entries(FORMATJS_COPIES).reduce(
    (code, [name, file]) => code.replaceAll(`import("${name}")`, `import("../${file}")`),
    readFileSync('dist/browser/intl.js', 'utf8'),
  )
  writeFileSync('dist/browser/intl.react-native.js', forReactNative)
}
