import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build as esbuild } from 'esbuild'
import { build as vite } from 'vite'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import webpack from 'webpack'
import { createApp } from '../support/app'

let app
beforeAll(() => {
  app = createApp()
})
afterAll(() => app.remove())

const BUNDLERS = {
  esbuild: (entry, outdir, mode) =>
    esbuild({
      entryPoints: [entry],
      outdir,
      bundle: true,
      splitting: true,
      format: 'esm',
      charset: 'utf8',
      logLevel: 'error',
      // esbuild alone has no modes.
      ...(mode === 'development' && { conditions: [mode] }),
    }),
  async Vite(input, outDir, mode) {
    vi.stubEnv('NODE_ENV', mode)
    const build = { outDir, assetsDir: '', rollupOptions: { input } }
    await vite({ root: app.root, mode, logLevel: 'error', build }).finally(vi.unstubAllEnvs)
  },
  async webpack(entry, path, mode) {
    const stats = await promisify(webpack)({
      mode,
      entry,
      output: { path },
      devtool: false,
      optimization: { minimize: false },
    })
    expect(stats.compilation.errors).toEqual([])
  },
}

describe.each(Object.keys(BUNDLERS))('%s', (bundler) => {
  async function chunksOf(source, mode = 'production') {
    const out = app.path('out')
    rmSync(out, { recursive: true, force: true })
    await BUNDLERS[bundler](app.write('app.mjs', source), out, mode)
    return readdirSync(out).map((file) => readFileSync(join(out, file), 'utf8'))
  }

  it('gives each table, and FormatJS, chunks of their own, and leaves lru-cache out', async () => {
    const chunks = await chunksOf(
      `import core from 'timewords/all'; import { loadIntl } from 'timewords/intl'
       core.loadLocale(location.hash).then(() => loadIntl(location.hash)).then(() => console.log('the entry'))`,
    )
    const markers = ['the entry', 'წუთი', 'klukkustund', 'Incompatible Intl.DurationFormat']
    const homes = markers.map((marker) => chunks.findIndex((chunk) => chunk.includes(marker)))
    expect(homes).not.toContain(-1)
    expect(new Set(homes).size).toBe(markers.length)
    expect(chunks.join('')).not.toContain('lru-cache')
  })

  it.each(['development', 'production'])('warns of mistakes in development only: %s', async (mode) => {
    const [code] = await chunksOf(
      `import core from 'timewords'; import humanize from 'timewords/humanize'
       console.warn = console.log
       console.log(core.extend(humanize).humanize(1000, { language: 'es' }))`,
      mode,
    )
    const printed = execFileSync(process.execPath, [app.write('bundle.mjs', code)], { encoding: 'utf8' })
    const warning = mode === 'development' ? 'timewords: humanize ignores "language": use locale.\n' : ''
    expect(printed).toBe(`${warning}1 second\n`)
    expect(code.includes('looks like Unix seconds, but reads')).toBe(mode === 'development')
  })
})
