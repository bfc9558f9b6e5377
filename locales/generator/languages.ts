import { readdirSync } from 'node:fs'
import type { Language } from '../languages/language'

const folders = readdirSync('locales/languages', { withFileTypes: true }).filter((entry) =>
  entry.isDirectory(),
)
const load = async (tag: string) => [tag, (await import(`../languages/${tag}/index.ts`)).default]

/** Each language by the name of its folder, in the order of the alphabet. */
export const LANGUAGES: Record<string, Language> = Object.fromEntries(
  await Promise.all(
    folders
      .map(({ name }) => name)
      .sort()
      .map(load),
  ),
)

/** A tag, and the others that its folder serves. */
export const tagsServedBy = (tag: string): string[] => [...(LANGUAGES[tag]?.alsoServes ?? []), tag]

/** The name of the folder that would serve a tag: `no` for `nb`. */
export const folderOf = (tag: string): string =>
  Object.keys(LANGUAGES).find((folder) => LANGUAGES[folder].alsoServes?.includes(tag)) ?? tag

/** The tags that stand for this one, from the shortest: `zh`, `zh-Hant` and `zh-Hant-HK`. */
export const prefixesOf = (tag: string): string[] =>
  tag.split('-').map((_, index, parts) => parts.slice(0, index + 1).join('-'))

/** What applies to a tag. The folder of a script or a region overrides that of its language, field by field. */
export const rulesOf = (tag: string): Language =>
  Object.assign({}, ...prefixesOf(tag).map((prefix) => LANGUAGES[folderOf(prefix)]))

/** One field of each language that has it, under every tag that the language serves. */
export function byTag<Field extends keyof Language>(field: Field) {
  const entries = Object.entries(LANGUAGES).flatMap(([folder, { [field]: value }]) =>
    value ? tagsServedBy(folder).map((tag) => [tag, value] as const) : [],
  )
  return Object.fromEntries(entries) as Record<string, NonNullable<Language[Field]>>
}
