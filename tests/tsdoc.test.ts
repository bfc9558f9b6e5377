import { spawnSync } from 'node:child_process'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { fileOf, SUBPATHS } from '../scripts/subpaths.mjs'
import { CHECKS, withAssertions } from './support/examples'

const typesOf = (subpath) => `dist/${fileOf(subpath)}.d.ts`
const program = ts.createProgram(SUBPATHS.map(typesOf), {
  module: ts.ModuleKind.NodeNext,
  strict: true,
  types: [],
})
const checker = program.getTypeChecker()

const isOurs = ({ declarations }) =>
  declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'))

function describeSymbol(symbol, name) {
  const isCallable = checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0
  const examples = symbol.declarations
    .flatMap(ts.getJSDocTags)
    .filter(({ tagName }) => tagName.text === 'example')
    .map(({ comment }) => ts.getTextOfJSDocComment(comment))
  return {
    name,
    isCallable,
    examples,
    text: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
  }
}

/** A subpath's exports, and the members of its interfaces. */
function apiOf(subpath) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(typesOf(subpath)))
  return checker
    .getExportsOfModule(module)
    .filter(({ name }) => name !== 'default')
    .flatMap((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias
      const hasMembers = symbol.flags & ts.SymbolFlags.Interface || /^Core$|Props$/.test(alias.name)
      const members =
        hasMembers && alias.name !== 'DefaultMethods'
          ? checker.getDeclaredTypeOfSymbol(symbol).getApparentProperties().filter(isOurs)
          : []
      return [
        describeSymbol(symbol, alias.name),
        ...members.map((member) => describeSymbol(member, `${alias.name}.${member.name}`)),
      ]
    })
}

const namesOf = (entries) => entries.map(({ name }) => name)

it.each(SUBPATHS)(
  'timewords/%s has a description for everything, and an example for each function',
  (subpath) => {
    const api = apiOf(subpath)
    const functions = api.filter(
      ({ name, isCallable }) => isCallable && /^\w+$|^(Core|\w+Methods)\./.test(name),
    )
    expect(api.length).toBeGreaterThan(0)
    expect(namesOf(api.filter(({ text }) => !text))).toEqual([])
    expect(namesOf(functions.filter(({ examples }) => examples.length === 0))).toEqual([])
  },
)

/** The examples leave out their imports. They get the subpath's exports, and a core with their plugins. */
const setUpFor = (subpath) => `
import * as root from 'timewords'
import all from 'timewords/all'
import humanizePlugin from 'timewords/humanize'
import relativePlugin from 'timewords/relative'
import * as own from 'timewords${subpath && `/${subpath}`}'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
Object.assign(globalThis, root, { humanize: humanizePlugin, relative: relativePlugin }, own, {
  core: ${subpath.endsWith('/mini') ? 'root.createCore().extend(own.default)' : 'all'},
})
const start = Date.now()
Date.now = () => start
${subpath === 'vue' ? 'globalThis.window = {}' : ''}
const textOf = (element) =>
  renderToStaticMarkup(createElement(own.TimewordsProvider, { serverNow: start }, element)).replace(/<.*?>/g, '')
`

/** Each example is a block of its own, where an import must be dynamic. A component is compared by its text. */
const asBlock = (example) =>
  `{\n${withAssertions(
    example
      .replace(/^import (\w+) from (.+)/gm, 'const { default: $1 } = await import($2)')
      .replace(/^import (\{.+\}) from (.+)/gm, 'const $1 = await import($2)')
      .replace(/ \/\/ (\S+), as a Date$/gm, (_, date) => `.getTime() // ${Date.parse(date)}`)
      .replace(/^<.+>/gm, 'textOf($&)'),
  )}\n}`

it.each(SUBPATHS)('the examples of timewords/%s run, and give the results in their comments', (subpath) => {
  const examples = new Set(apiOf(subpath).flatMap(({ examples }) => examples))
  expect(examples.size).toBeGreaterThan(0)
  // Vue's labels keep a timer, so the process must be told to end.
  const source = `${CHECKS}${setUpFor(subpath)}${[...examples].map(asBlock).join('\n')}\nprocess.exit()`
  const { stderr, status } = spawnSync(process.execPath, ['--input-type=module'], {
    input: transformSync(source, { loader: 'tsx', jsx: 'automatic' }).code,
    encoding: 'utf8',
    env: { ...process.env, TZ: 'UTC' },
  })
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 })
})
