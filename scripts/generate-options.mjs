// Reads each plugin's signatures and option declarations, and writes what other code needs to know of them.
// That code then needs no import of a plugin, which keeps the bundles of the labels and the mini plugins small.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import ts from 'typescript'
import { importTypeScript } from './import-typescript.mjs'
import { FORMAT_PLUGINS, fileOf, PLUGINS } from './subpaths.mjs'
import { COMPILER_OPTIONS } from './workspace.mjs'

const sourceOf = (plugin, file) => `packages/plugin-${plugin}/src/${file}.ts`
const having = (file) => PLUGINS.filter((plugin) => existsSync(sourceOf(plugin, file)))

function writeSource(folder, file, lines) {
  mkdirSync(`packages/${folder}/src/generated`, { recursive: true })
  writeFileSync(
    `packages/${folder}/src/generated/${file}.ts`,
    `// Written by generate-options.mjs.\n${lines.join('\n')}\n`,
  )
}

function write(folder, exports) {
  const lines = Object.entries(exports).map(
    ([name, value]) => `export const ${name} = ${JSON.stringify(value)} as const`,
  )
  writeSource(folder, 'options', lines)
}

const { options: compilerOptions } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, '.')
const program = ts.createProgram(
  having('options').map((plugin) => sourceOf(plugin, 'options')),
  { ...compilerOptions, types: [], lib: ['lib.es2023.d.ts'] },
)
const checker = program.getTypeChecker()

/** The TSDoc of one option, in the declarations that a plugin's options.ts exports as `exportName`. */
function docOf(plugin, exportName, option) {
  const file = checker.getSymbolAtLocation(program.getSourceFile(sourceOf(plugin, 'options')))
  const property = checker.getTypeOfSymbol(file.exports.get(exportName)).getProperty(option)
  return ts.displayPartsToString(property.getDocumentationComment(checker))
}

const { CALL_SETTINGS } = await importTypeScript('packages/core/src/signature.ts')

/** By method: its plugin, its signature, and each option's type, values and TSDoc. */
const methods = {}
for (const plugin of having('signatures')) {
  const files = ['signatures', 'options'].map((file) => sourceOf(plugin, file)).filter(existsSync)
  const { SIGNATURES, ...exported } = await importTypeScript(...files)
  for (const [method, { options, otherOptions = CALL_SETTINGS, ...signature }] of Object.entries(
    SIGNATURES,
  )) {
    const exportName = Object.keys(exported).find((name) => exported[name] === options)
    const declared = Object.entries(options ?? {}).map(([name, { type, values }]) => ({
      name,
      type,
      values,
      doc: exportName && docOf(plugin, exportName, name),
    }))
    const names = options && [...otherOptions, ...declared.map(({ name }) => name)]
    methods[method] = { signature: { subpath: plugin, ...signature, options: names }, declared }
  }
}

const byMethod = (pick) =>
  Object.fromEntries(Object.entries(methods).map(([name, method]) => [name, pick(method)]))
const namesOf = (...list) => [...new Set(list.flatMap((method) => methods[method].signature.options))]

write('development', { SIGNATURES: byMethod(({ signature }) => signature) })
write('cli', { DECLARED_OPTIONS: byMethod(({ declared }) => declared) })

const ofLabels = ['relative', 'humanize', 'clock'].flatMap((method) => methods[method].declared)
const ofType = (isWanted) => [...new Set(ofLabels.filter(isWanted).map(({ name }) => name))]
write('live', {
  RELATIVE_OPTIONS: namesOf('relative'),
  // `format` chooses between the two methods.
  DURATION_OPTIONS: [...namesOf('humanize', 'clock'), 'format'],
  BOOLEAN_OPTIONS: ofType(({ type }) => type === 'boolean'),
  BOOLEAN_OR_TEXT_OPTIONS: ofType(({ type }) => type === 'boolean or text'),
  LIST_OPTIONS: ofType(({ type }) => type === 'list'),
  FREE_TEXT_OPTIONS: ofType(({ type, values }) => type === 'text' && !values),
})

for (const plugin of having('mini/options')) {
  const { MINI_OPTIONS } = await importTypeScript(sourceOf(plugin, 'mini/options'))
  const declared = methods[plugin].declared.map(({ name }) => name).filter((name) => !(name in MINI_OPTIONS))
  write(`plugin-${plugin}`, { FULL_ONLY_OPTIONS: ['unitLengths', ...declared] })
}

// The development builds of the plugins and of `timewords/functions`.
for (const subpath of FORMAT_PLUGINS) {
  const [name] = subpath.split('/')
  writeSource('development', fileOf(subpath), [
    `import plugin from '@timewords/plugin-${subpath}'`,
    "import { withCallHint } from '../call-hint'",
    `export const ${name} = /* @__PURE__ */ withCallHint(plugin)`,
    `export default ${name}`,
  ])
}
writeSource('development', 'functions', [
  "import * as plain from '@timewords/functions'",
  "import { withChecks } from '../check-function'",
  "export { addLocale } from '@timewords/functions'",
  ...Object.keys(methods)
    .filter((name) => FORMAT_PLUGINS.includes(methods[name].signature.subpath))
    .map((name) => `export const ${name} = /* @__PURE__ */ withChecks('${name}', plain.${name})`),
])
