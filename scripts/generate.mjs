// Runs the generator of tables. It is TypeScript, which Node 20 cannot run unbundled.
import { build } from 'esbuild'

const BUNDLE = '.cache/generator.mjs'

await build({
  entryPoints: ['locales/generator/index.ts'],
  outfile: BUNDLE,
  bundle: true,
  platform: 'node',
  format: 'esm',
  sourcemap: 'inline',
  // Tables hold the source text of its functions, which bundling would rewrite.
  external: ['make-plural'],
  logLevel: 'error',
})
process.setSourceMapsEnabled(true)
const { generate } = await import(`../${BUNDLE}`)
generate()
