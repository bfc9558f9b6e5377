// Writes the locale tables, and the sources that are derived from CLDR and from the language folders.
import { importTypeScript } from './import-typescript.mjs'

const { generate } = await importTypeScript('locales/generator/index.ts')
generate()
