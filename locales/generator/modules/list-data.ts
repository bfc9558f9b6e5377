import { readdirSync, readFileSync } from 'node:fs'
import { packagePath } from '../cldr/data'

const DIRECTORY = '@formatjs/intl-listformat/locale-data'

/** A module of literal imports, which bundlers can split, for each FormatJS list locale that differs from its parent. */
export function listDataModule(): string {
  const tags = readdirSync(packagePath(DIRECTORY)).flatMap((file) => /^([\w-]+)\.js$/.exec(file)?.[1] ?? [])
  const patterns = (tag: string) =>
    readFileSync(packagePath(`${DIRECTORY}/${tag}.js`), 'utf8').split('"locale"')[0]
  const isNeeded = (tag: string) => {
    const parent = tag.replace(/-[^-]+$/, '')
    return parent === tag || !tags.includes(parent) || patterns(parent) !== patterns(tag)
  }
  const entries = tags.filter(isNeeded).map((tag) => `'${tag}': () => import('${DIRECTORY}/${tag}.js')`)
  return `export const LIST_DATA: Record<string, (() => Promise<unknown>) | undefined> = {\n${entries.join(',\n')}\n}`
}
