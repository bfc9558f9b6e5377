// The files that the docs name by path, for people who copy them or load them from a CDN.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it, onTestFinished } from 'vitest'
import { load, node } from './support'

it('the tables and their licence are in dist/locales', () => {
  const files = ['de', 'pt-PT', 'zh-Hant'].flatMap((tag) => [`${tag}.js`, `${tag}.cjs`])
  expect(files.filter((file) => !existsSync(`dist/locales/${file}`))).toEqual([])
  expect(load('../../dist/locales/de.cjs').default.tag).toBe('de')
  expect(readFileSync('dist/locales/LICENSE-UNICODE', 'utf8')).toContain('Unicode')
})

it('package.json names dist/timewords.min.js for CDNs', () => {
  const file = './dist/timewords.min.js'
  expect(load('timewords/package.json')).toMatchObject({ unpkg: file, jsdelivr: file })
})

it('a page with no bundler can load the module, a table, and the parse and date plugins', () => {
  // Outside the checkout there is no node_modules, so a bare import fails as it does in a browser.
  const site = mkdtempSync(join(tmpdir(), 'timewords-'))
  onTestFinished(() => rmSync(site, { recursive: true }))
  cpSync('dist', join(site, 'dist'), { recursive: true })
  writeFileSync(join(site, 'package.json'), '{ "type": "module" }')
  writeFileSync(
    join(site, 'page.js'),
    `const { Window } = await import('${pathToFileURL(load.resolve('happy-dom'))}')
    const window = new Window()
    for (const name of ['document', 'customElements', 'HTMLElement', 'MutationObserver']) globalThis[name] = window[name]
    const { default: core, core: named } = await import('./dist/timewords.min.js')
    await core.lazyLoad(() => import('./dist/browser/parse.js'))
    await core.lazyLoad(() => import('./dist/browser/date.js'))
    await core.loadLocale('de')
    console.log(JSON.stringify([
      core === named,
      ['tw-relative', 'tw-duration'].every((name) => customElements.get(name)),
      (await import('./dist/locales/de.js')).default.tag,
      core.humanize('P3D', { locale: 'de', case: 'dative' }),
      core.relative(0, { now: 60_000 }),
      core.clock(61_000),
      core.toSeconds('1h30'),
      core.formatDate('2026-06-18', 'd MMMM'),
    ]))`,
  )
  const { stdout, stderr } = node([join(site, 'page.js')])
  expect(stderr).toBe('')
  expect(JSON.parse(stdout)).toEqual([true, true, 'de', '3 Tagen', '1 minute ago', '1:01', 5400, '18 June'])
})
