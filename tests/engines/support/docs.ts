import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fromEngines } from '.'

/** The code blocks of a page that start with a comment naming their file, by path. `heading` selects one section. */
export function documentedFiles(page, heading) {
  const whole = readFileSync(fromEngines(`../../docs/${page}`), 'utf8')
  const text = heading ? whole.split(/^## /m).find((section) => section.startsWith(`${heading}\n`)) : whole
  if (!text) throw new Error(`${page} has no section "${heading}".`)
  const blocks = text.matchAll(/```\w+\n(?:\/\/|<!--) (\S+)(?: -->)?\n([\s\S]+?)```/g)
  return Object.fromEntries([...blocks].map(([, path, code]) => [path, code]))
}

/** Writes the files of a recipe into a folder from which they can import the packages of these tests. */
export function writeRecipe(heading) {
  const folder = fromEngines(`.cache/${heading.toLowerCase().replaceAll(' ', '-')}`)
  rmSync(folder, { recursive: true, force: true })
  for (const [path, code] of Object.entries(documentedFiles('recipes.md', heading))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), code)
  }
  return folder
}
