import { createHash } from 'node:crypto'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { fromRoot } from './workspace.mjs'

/** The exports of some TypeScript files, which Node 20 cannot run unbundled. */
export async function importTypeScript(...paths) {
  const contents = paths.map((path) => `export * from './${path}'`).join('\n')
  const outfile = fromRoot(`.cache/scripts/${createHash('sha1').update(contents).digest('hex')}.mjs`)
  await build({
    stdin: { contents, resolveDir: fromRoot('.') },
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    sourcemap: 'inline',
    // Tables hold the source text of its functions, which bundling would rewrite.
    external: ['make-plural'],
    logLevel: 'error',
  })
  process.setSourceMapsEnabled(true)
  return import(pathToFileURL(outfile))
}
