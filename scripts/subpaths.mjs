import { existsSync, readdirSync } from 'node:fs'
import { fromRoot } from './workspace.mjs'

/** A folder `packages/plugin-<name>` is the subpath `<name>`, and its `src/mini.ts` is `<name>/mini`. */
export const PLUGINS = readdirSync(fromRoot('packages')).flatMap(
  (folder) => /^plugin-(.+)/.exec(folder)?.[1] ?? [],
)

const plugins = PLUGINS.flatMap((name) => [
  [name, `packages/plugin-${name}/src/index.ts`],
  [`${name}/mini`, `packages/plugin-${name}/src/mini.ts`],
]).filter(([, source]) => existsSync(fromRoot(source)))

const others = ['all', 'functions', 'live', 'react', 'vue', 'element'].map((name) => [
  name,
  `packages/${name}/src/index.ts`,
])

const SOURCES = [['', 'packages/core/src/index.ts'], ...plugins, ...others]

/** Every subpath of the package. The build, the manifest and the tests all read this list. */
export const SUBPATHS = SOURCES.map(([subpath]) => subpath)

/** The name of a subpath's files in dist/. */
export const fileOf = (subpath) => subpath.replace('/', '-') || 'index'

/** Each subpath's source, under the name of its files. */
export const ENTRIES = Object.fromEntries(SOURCES.map(([subpath, source]) => [fileOf(subpath), source]))

/** The subpaths of the plugins whose methods are also in `timewords/functions`. */
export const FORMAT_PLUGINS = SUBPATHS.filter((subpath) =>
  /^(humanize|relative|clock|parse|date)\b/.test(subpath),
)

/** What the `development` condition puts in the place of some subpaths. */
export const DEVELOPMENT_ENTRIES = {
  ...Object.fromEntries(
    ['functions', ...FORMAT_PLUGINS]
      .map(fileOf)
      .map((file) => [`${file}.development`, `packages/development/src/generated/${file}.ts`]),
  ),
  'index.development': 'packages/development/src/index.ts',
  'all.development': 'packages/development/src/all.ts',
}

/** Jest cannot load FormatJS and Metro cannot parse it, so they get these compiled copies in dist/. */
export const FORMATJS_COPIES = {
  '@formatjs/intl-durationformat': 'formatjs/durationformat',
  '@formatjs/intl-listformat/polyfill-force.js': 'formatjs/listformat',
}
