import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const { coverageLevels } = JSON.parse(readFileSync(require.resolve('cldr-core/coverageLevels.json'), 'utf8'))

export const MODERN_LOCALES = Object.keys(coverageLevels).filter((tag) => coverageLevels[tag] === 'modern')
export const BUILT_IN_LOCALES = ['en', 'es', 'fr', 'de', 'it', 'pt', 'ru', 'ja', 'ko', 'zh']
