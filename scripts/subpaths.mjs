/** Every subpath of the package, with its source. The build, the manifest and the tests all read this list. */
const SOURCES = {
  '': 'packages/core/src/index.ts',
  humanize: 'packages/plugin-humanize/src/index.ts',
  'humanize/mini': 'packages/plugin-humanize/src/mini.ts',
  relative: 'packages/plugin-relative/src/index.ts',
  'relative/mini': 'packages/plugin-relative/src/mini.ts',
  clock: 'packages/plugin-clock/src/index.ts',
  parse: 'packages/plugin-parse/src/index.ts',
  date: 'packages/plugin-date/src/index.ts',
  locales: 'packages/plugin-locales/src/index.ts',
  intl: 'packages/plugin-intl/src/index.ts',
  all: 'packages/all/src/index.ts',
  live: 'packages/live/src/index.ts',
  react: 'packages/react/src/index.ts',
  vue: 'packages/vue/src/index.ts',
  element: 'packages/element/src/index.ts',
}

export const SUBPATHS = Object.keys(SOURCES)

/** The name of a subpath's files in dist/. */
export const fileOf = (subpath) => subpath.replace('/', '-') || 'index'

/** Each subpath's source, under the name of its files. */
export const ENTRIES = Object.fromEntries(SUBPATHS.map((subpath) => [fileOf(subpath), SOURCES[subpath]]))

/** What the `development` condition puts in the place of the subpaths that export a core. */
export const DEVELOPMENT_ENTRIES = {
  'index.development': 'packages/development/src/index.ts',
  'all.development': 'packages/development/src/all.ts',
}
