// Writes the JavaScript in dist/, from the sources and the generated tables.
import { chmodSync, cpSync, rmSync } from 'node:fs'
import { copyFormatJs } from './formatjs.mjs'
import { buildForBrowsers, buildForNode } from './library.mjs'
import { buildStandalone } from './standalone.mjs'

rmSync('dist', { recursive: true, force: true })
cpSync('locales/src/generated/locales', 'dist/locales', { recursive: true })
await Promise.all([buildForNode(), buildForBrowsers(), buildStandalone(), copyFormatJs()])
rmSync('dist/cli.cjs')
chmodSync('dist/cli.js', 0o755)
