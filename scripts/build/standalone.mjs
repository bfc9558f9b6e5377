import { writeFileSync } from 'node:fs'
import { transform } from 'esbuild'
import { rollup } from 'rollup'
import { browserPlugins, TARGET, tagOf } from './sources.mjs'

/** jsDelivr serves a package's default file at the package's own address, where "beside" would be another package. */
const TABLE_URL = String.raw`const tableUrl = (path) =>
  new URL(path, import.meta.url.replace(/(\/npm\/timewords(@[^/?#]+)?)\/?([?#].*)?$/, '$1/dist/')).href;`

/** One minified module, which imports nothing but the tables that are asked for. */
export async function buildStandalone() {
  const bundle = await rollup({
    input: 'packages/standalone/src/index.ts',
    plugins: browserPlugins(),
    treeshake: { moduleSideEffects: false },
  })
  const { output } = await bundle.generate({
    intro: TABLE_URL,
    paths: (id) => `./locales/${tagOf(id)}.js`,
    plugins: [{ name: 'table-urls', renderDynamicImport: () => ({ left: 'import(tableUrl(', right: '))' }) }],
  })
  const { code } = await transform(output[0].code, {
    minify: true,
    format: 'esm',
    target: TARGET,
    charset: 'utf8',
    banner: '/*! timewords: MIT licence. Words from Unicode CLDR: see locales/LICENSE-UNICODE. */',
  })
  writeFileSync('dist/timewords.min.js', code)
}
