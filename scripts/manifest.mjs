// Derives package.json's `exports` and `typesVersions` from the list of subpaths. With --check, it only compares.
import { readFileSync, writeFileSync } from 'node:fs'
import { DECLARED, fileOf } from './subpaths.mjs'

const formats = (file, types = file) => ({
  import: { types: `./dist/${types}.d.ts`, default: `./dist/${file}.js` },
  require: { types: `./dist/${types}.d.cts`, default: `./dist/${file}.cjs` },
})

const exports = {
  ...Object.fromEntries(
    DECLARED.map((subpath) => [subpath ? `./${subpath}` : '.', formats(fileOf(subpath))]),
  ),
  './locales/*': formats('locales/*', 'table'),
  './package.json': './package.json',
}

const typesVersions = {
  '*': {
    ...Object.fromEntries(
      DECLARED.filter(Boolean).map((subpath) => [subpath, [`./dist/${fileOf(subpath)}.d.cts`]]),
    ),
    'locales/*': ['./dist/table.d.cts'],
  },
}

const current = readFileSync('package.json', 'utf8')
const derived = `${JSON.stringify({ ...JSON.parse(current), exports, typesVersions }, null, 2)}\n`

if (!process.argv.includes('--check')) writeFileSync('package.json', derived)
else if (derived !== current) {
  console.error('package.json does not match scripts/subpaths.mjs: run `npm run format`.')
  process.exitCode = 1
}
