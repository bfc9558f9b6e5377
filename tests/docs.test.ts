import { execSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { transformSync } from 'esbuild'
import { beforeAll, expect, it } from 'vitest'
import { plainSpaces } from './support'
import { CHECKS, withAssertions } from './support/examples'

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
]
// Inside the package, so that `timewords` resolves to the build.
const OUTPUT = '.cache/docs'
const env = { ...process.env, TZ: 'UTC' }

const blocksOf = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(new RegExp(`\`\`\`${language}\n([\\s\\S]*?)\`\`\``, 'g'))].map(
    ([, code]) => code,
  )

const withCode = PAGES.filter((page) => blocksOf(page, 'tsx?').length > 0)
const sourceOf = (page) => blocksOf(page, 'tsx?').join('\n')

beforeAll(() => {
  rmSync(OUTPUT, { recursive: true, force: true })
  mkdirSync(OUTPUT, { recursive: true })
})

it.each(withCode)('the examples in %s run, and give what they say', (page) => {
  const file = join(OUTPUT, `${basename(page)}.mjs`)
  writeFileSync(
    file,
    CHECKS + transformSync(withAssertions(sourceOf(page)), { loader: 'tsx', jsx: 'automatic' }).code,
  )
  expect(spawnSync(process.execPath, [file], { env, encoding: 'utf8' })).toMatchObject({
    stderr: '',
    status: 0,
  })
})

it('the examples type-check', () => {
  for (const page of withCode) writeFileSync(join(OUTPUT, `${basename(page)}.tsx`), sourceOf(page))
  writeFileSync(
    join(OUTPUT, 'tsconfig.json'),
    JSON.stringify({ extends: '../../tests/types/tsconfig.json', include: ['*.tsx'] }),
  )
  expect(
    spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', OUTPUT], { encoding: 'utf8' })
      .stdout,
  ).toBe('')
})

const commands = PAGES.flatMap((page) => blocksOf(page, 'sh')).flatMap((code) => [
  ...code.matchAll(/^(.*(?:npx timewords|npm start --).*?) +# (.+)$/gm),
])

it.each(commands.map(([, command, output]) => [command, output]))('%s', (command, output) => {
  const printed = execSync(command.replace(/npx timewords|npm start --/, 'node dist/cli.js'), {
    env,
    encoding: 'utf8',
  })
  expect(plainSpaces(printed).trim().replaceAll('\n', ' / ')).toBe(output)
})

it.each(PAGES)('the links in %s lead somewhere', (page) => {
  const links = [...readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]+)(?:#([\w-]+))?\)/g)]
  const headings = (file) =>
    readFileSync(file, 'utf8')
      .match(/^#+ .+/gm)
      .map((line) =>
        line
          .replace(/^#+ |[^\w -]/g, '')
          .toLowerCase()
          .replaceAll(' ', '-'),
      )
  const broken = links.filter(([, path, anchor]) => {
    const file = join(dirname(page), path)
    return !existsSync(file) || (anchor && !headings(file).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
