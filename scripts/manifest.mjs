// Derives package.json's entry points from the list of subpaths. With --check, it only compares.
import { readFileSync, writeFileSync } from 'node:fs'
import { DEVELOPMENT_ENTRIES, FORMATJS_COPIES, fileOf, SUBPATHS } from './subpaths.mjs'

/** The first condition that holds wins. `browser` precedes `node` for the tools that set both. */
function builds(file, extension) {
  const browser = `./dist/browser/${file}.${extension}`
  return { 'react-native': browser, browser, node: `./dist/${file}.${extension}`, default: browser }
}

function conditions(file) {
  const development = `${file}.development`
  const format = (extension, types) => ({
    types: `./dist/${file}.${types}`,
    ...(file === 'react' && { 'react-server': `./dist/react.server.${extension}` }),
    ...(development in DEVELOPMENT_ENTRIES && { development: builds(development, extension) }),
    ...builds(file, extension),
  })
  return { import: format('js', 'd.ts'), require: format('cjs', 'd.cts') }
}

const current = readFileSync('package.json', 'utf8')
const manifest = JSON.parse(current)

const NAMED = SUBPATHS.filter(Boolean)
const byName = (entry) => Object.fromEntries(NAMED.map((subpath) => entry(subpath, fileOf(subpath))))

const exports = {
  '.': conditions('index'),
  ...byName((subpath, file) => [`./${subpath}`, conditions(file)]),
  './locales/*': {
    import: { types: './dist/table.d.ts', default: './dist/locales/*.js' },
    require: { types: './dist/table.d.cts', default: './dist/locales/*.cjs' },
  },
  './package.json': './package.json',
}

/**
 * Vite 5 to 7 read the key `./react` as `react`, and would make our adapter import itself.
 * Metro also finds a key with `.json` added, and Vite does not.
 */
const browserKey = (subpath) => `./${subpath}${subpath in manifest.peerDependencies ? '.json' : ''}`

// For tools that do not read `exports`: Metro before React Native 0.79, and TypeScript's `node10`.
const browser = {
  './dist/index.cjs': './dist/browser/index.cjs',
  ...byName((subpath, file) => [browserKey(subpath), `./dist/browser/${file}.cjs`]),
}
const typesVersions = {
  '*': {
    ...byName((subpath, file) => [subpath, [`./dist/${file}.d.cts`]]),
    'locales/*': ['./dist/table.d.cts'],
  },
}

const reactNative = Object.fromEntries(
  Object.entries(FORMATJS_COPIES).map(([name, file]) => [name, `./dist/${file}.cjs`]),
)

const fields = { exports, browser, 'react-native': reactNative, typesVersions }
const derived = `${JSON.stringify({ ...manifest, ...fields }, null, 2)}\n`

if (!process.argv.includes('--check')) writeFileSync('package.json', derived)
else if (derived !== current) {
  console.error('package.json does not match scripts/subpaths.mjs: run `npm run format`.')
  process.exitCode = 1
}
