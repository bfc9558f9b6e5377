import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { LocaleTable } from '@timewords/core'
import { buildCatalogue } from './catalogue'
import { allLocales, defaultContent, packagePath, readJson, subtags } from './cldr/data'
import { builtInModules } from './modules/built-in'
import { weeksModule, zonesModule } from './modules/date-sources'
import { languagesModule } from './modules/has-table'
import { listDataModule } from './modules/list-data'
import { ruleModules } from './modules/rules'
import { casesModule } from './sections/cases'

const OUTPUT = 'locales/src/generated'
const GENERATED_TABLES = join(OUTPUT, 'locales')
const NOTICE = `// Generated from Unicode CLDR ${readJson('cldr-core/package.json').version}. © Unicode, Inc.: see LICENSE-UNICODE.`

function writeSource(name: string, source: string): void {
  writeFileSync(join(OUTPUT, `${name}.ts`), `${NOTICE}\n// @ts-nocheck\n${source}\n`)
}

function writeFolder(folder: string, modules: Record<string, string[]>): void {
  mkdirSync(join(OUTPUT, folder))
  for (const [name, statements] of Object.entries(modules))
    writeSource(`${folder}/${name}`, statements.join(''))
}

/** Tables are plain data, so they ship as written here, without passing through the bundler. */
function writeTable(tag: string, esm: string, commonJs: string): void {
  const path = join(GENERATED_TABLES, tag)
  writeFileSync(`${path}.js`, `${NOTICE}\n${esm}\n`)
  writeFileSync(
    `${path}.cjs`,
    `${NOTICE}\nObject.defineProperty(exports, '__esModule', { value: true })\n${commonJs}\n`,
  )
}

const tableLiteral = ({ plural, decimalPlural, ...data }: LocaleTable) =>
  `{ plural: ${plural}, decimalPlural: ${decimalPlural}, ${JSON.stringify(data).slice(1)}`

function loadersModule(tables: LocaleTable[]): string {
  const loaders = tables.map(({ tag }) => `'${tag}': () => import('./locales/${tag}.js')`)
  const aliases = tables.flatMap(({ tag, aliases }) => (aliases ? [[tag, ...aliases].join(' ')] : []))
  return `import type { LocaleTable } from '@timewords/core'
export const LOADERS: Record<string, () => Promise<{ default: LocaleTable }>> = {\n${loaders.join(',\n')}\n}
/** Each table's tag, and after it the other tags that it serves. */
export const ALIASES: readonly string[] = ${JSON.stringify(aliases)}`
}

function languageAliasesModule(tables: LocaleTable[]): string {
  const pairs = tables.flatMap(({ tag, aliases = [] }) => aliases.map((alias) => [alias, tag]))
  const languages = Object.fromEntries(pairs.filter((pair) => !pair.join('').includes('-')))
  return `/** Other codes for a language, each with the tag of its table. */
export const LANGUAGE_ALIASES: Record<string, string | undefined> = ${JSON.stringify(languages)}`
}

function scriptsModule(tableTags: Map<string, string>): string {
  const implied = [...allLocales, ...defaultContent].filter((tag) => {
    const { language, script, region } = subtags(tag)
    const isLikely = subtags(`${language}-${region}`).likelyScript === script
    return region && isLikely && script !== subtags(language).likelyScript && tableTags.has(language)
  })
  return `/** The tags whose region implies a script other than their language's usual one. */
export const IMPLIED_SCRIPTS: string = '${implied.sort().join(' ')}'`
}

/** Writes the tables, and the sources that are derived from CLDR and from the folders of the languages. */
export function generate(): void {
  const { tables, tableTags } = buildCatalogue()
  rmSync(OUTPUT, { recursive: true, force: true })
  mkdirSync(GENERATED_TABLES, { recursive: true })

  const isInUse = (tag: string) =>
    !subtags(tag).script || allLocales.includes(tag) || defaultContent.includes(tag)
  const tags = [...tableTags.keys()].filter(isInUse).sort()
  for (const tag of tags) {
    const table = tables.find((candidate) => candidate.tag === tag)
    const target = `./${tableTags.get(tag)}`
    if (table)
      writeTable(tag, `export default ${tableLiteral(table)}`, `exports.default = ${tableLiteral(table)}`)
    else
      writeTable(
        tag,
        `export { default } from '${target}.js'`,
        `exports.default = require('${target}.cjs').default`,
      )
  }
  copyFileSync(packagePath('cldr-core/LICENSE'), join(GENERATED_TABLES, 'LICENSE-UNICODE'))

  writeSource('loaders', loadersModule(tables))
  writeSource('tags', `export const TAGS: string = '${tags.join(' ')}'`)
  writeSource('languages', languagesModule(tables))
  writeSource('cases', casesModule(tables))
  writeSource('weeks', weeksModule())
  writeSource('language-aliases', languageAliasesModule(tables))
  writeSource('scripts', scriptsModule(tableTags))
  writeSource('zones', zonesModule())
  writeSource('list-data', listDataModule())
  writeFolder('rules', ruleModules())
  writeFolder('built-in', builtInModules(tables))
}
