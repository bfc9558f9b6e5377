import { readFileSync } from 'node:fs'
import { build } from 'esbuild'
import { TARGET } from './sources.mjs'

/**
 * FormatJS ships only as ES modules with static class blocks. Jest cannot load the one and Metro cannot parse
 * the other, so CommonJS and React Native import these copies, compiled down. The paths are within dist/.
 */
export const FORMATJS_COPIES = {
  '@formatjs/intl-durationformat': 'formatjs/durationformat.cjs',
  '@formatjs/intl-listformat/polyfill-force.js': 'formatjs/listformat.cjs',
}

export function copyFormatJs() {
  const copies = Object.entries(FORMATJS_COPIES).map(([name, file]) => {
    const [packageName] = /^@formatjs\/[\w-]+/.exec(name)
    const licence = readFileSync(`node_modules/${packageName}/LICENSE.md`, 'utf8')
    return build({
      entryPoints: [name],
      outfile: `dist/${file}`,
      bundle: true,
      format: 'cjs',
      target: TARGET,
      minifyWhitespace: true,
      banner: { js: `/*! ${packageName} and its dependencies from FormatJS\n\n${licence}*/` },
      logLevel: 'error',
    })
  })
  return Promise.all(copies)
}
