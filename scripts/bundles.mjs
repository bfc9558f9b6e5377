import { bundleSize, SUBPATHS, subpathSize } from './bundle-size.mjs'

const withPlugin = (subpath, more = '') =>
  `import core from 'timewords'; import plugin from 'timewords/${subpath}'; export default core.extend(plugin); ${more}`

const PLUGINS = [
  'humanize/mini',
  'relative/mini',
  'clock/mini',
  'humanize',
  'relative',
  'clock',
  'parse',
  'date',
]

const LABELS = {
  'a React label on relative/mini': "export { RelativeTime, TimewordsProvider } from 'timewords/react'",
  'the elements on relative/mini': "export { defineElements } from 'timewords/element'",
}

const FUNCTIONS = ['ms', 'humanize', 'formatDate', 'parseDuration']

/** What an app ships for each use of the library, by name. Each has the core in it. */
export const BUNDLES = {
  core: () => subpathSize(''),
  ...Object.fromEntries(PLUGINS.map((subpath) => [subpath, () => bundleSize(withPlugin(subpath))])),
  ...Object.fromEntries(
    Object.entries(LABELS).map(([name, label]) => [
      name,
      () => bundleSize(withPlugin('relative/mini', label)),
    ]),
  ),
  ...Object.fromEntries(
    FUNCTIONS.map((name) => [
      `the function ${name}`,
      () => bundleSize(`export { ${name} } from 'timewords/functions'`),
    ]),
  ),
  ...Object.fromEntries(
    SUBPATHS.filter((subpath) => subpath && !PLUGINS.includes(subpath)).map((subpath) => [
      subpath,
      () => subpathSize(subpath),
    ]),
  ),
}
