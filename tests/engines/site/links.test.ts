import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { fromEngines } from '../support'

function check(html) {
  const folder = mkdtempSync(join(tmpdir(), 'timewords-links-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, 'docs'))
  writeFileSync(join(folder, 'index.html'), '<h2 id="größe">Größe</h2>')
  writeFileSync(join(folder, 'docs/page.html'), `<h2 id="here">Here</h2>${html}`)
  return spawnSync(process.execPath, [fromEngines('../../site/check-links.mjs'), folder], {
    encoding: 'utf8',
  })
}

it('accepts links to pages, folders, anchors and other sites', () => {
  const links = ['/', '../index.html#gr%C3%B6%C3%9Fe', './page.html', '#here', 'https://example.com/a#b']
  const html = links.map((link) => `<a class="link" href="${link}">text</a>`).join('')
  expect(check(html)).toMatchObject({ status: 0, stdout: 'Checked 5 links in 2 pages.\n' })
})

it.each([
  ['a', 'href', './missing.html'],
  ['a', 'href', '/docs/'],
  ['a', 'href', '#missing'],
  ['a', 'href', '/#here'],
  ['img', 'src', 'missing.png'],
])('fails on <%s %s="%s">', (tag, attribute, link) => {
  expect(check(`<${tag} ${attribute}="${link}">`)).toMatchObject({
    status: 1,
    stderr: `Broken link in /docs/page.html: ${link}\n`,
  })
})
