import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build as esbuild } from 'esbuild'
import { build as vite } from 'vite'
import { expect, it, onTestFinished } from 'vitest'
import webpack from 'webpack'
import { here } from './support'

const BUNDLERS = {
  esbuild: (entry, outdir) =>
    esbuild({
      entryPoints: [entry],
      outdir,
      bundle: true,
      splitting: true,
      format: 'esm',
      charset: 'utf8',
      logLevel: 'error',
      tsconfigRaw: {},
    }),
  Vite: (input, outDir) =>
    vite({ logLevel: 'error', build: { outDir, assetsDir: '', rollupOptions: { input } } }),
  async webpack(entry, path) {
    const stats = await promisify(webpack)({
      mode: 'production',
      entry,
      output: { path },
      optimization: { minimize: false },
    })
    expect(stats.compilation.errors).toEqual([])
  },
}

it.each(Object.keys(BUNDLERS))('%s gives each table, and FormatJS, chunks of their own', async (bundler) => {
  const directory = mkdtempSync(here('node_modules/.app-'))
  onTestFinished(() => rmSync(directory, { recursive: true }))
  const entry = join(directory, 'app.mjs')
  writeFileSync(
    entry,
    `import core from 'timewords/all'; import { loadIntl } from 'timewords/intl'
     core.loadLocale(location.hash).then(() => loadIntl(location.hash)).then(() => console.log('the entry'))`,
  )
  await BUNDLERS[bundler](entry, join(directory, 'out'))

  const chunks = readdirSync(join(directory, 'out')).map((file) =>
    readFileSync(join(directory, 'out', file), 'utf8'),
  )
  const markers = ['the entry', 'საათი', 'klukkustund', 'Incompatible Intl.DurationFormat']
  const homes = markers.map((marker) => chunks.findIndex((chunk) => chunk.includes(marker)))
  expect(homes).not.toContain(-1)
  expect(new Set(homes).size).toBe(markers.length)
})
