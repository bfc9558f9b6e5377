// Writes every page of the site, and the sidebars, to site/generated. Run it from the root, after the build.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { apiReference } from './api/pages.mjs'
import { languages } from './languages/pages.mjs'
import { manual } from './manual.mjs'

const OUTPUT = 'site/generated'

/** By the start of their addresses. Each has `files`, by their paths, and a `sidebar`. */
const parts = { '/': manual(), '/api/': apiReference(), '/languages/': await languages() }

function write(path, content) {
  mkdirSync(dirname(join(OUTPUT, path)), { recursive: true })
  writeFileSync(join(OUTPUT, path), content)
}

rmSync(OUTPUT, { recursive: true, force: true })
const sidebars = {}
for (const [base, { files, sidebar }] of Object.entries(parts)) {
  for (const [path, content] of Object.entries(files)) write(base + path, content)
  sidebars[base] = sidebar
}
write('sidebar.json', JSON.stringify(sidebars))
