import { bundleSize, SUBPATHS, subpathSize } from '../scripts/bundle-size.mjs'

const PEERS = {
  ms: "export { default } from 'ms'",
  'pretty-ms': "export { default } from 'pretty-ms'",
  'parse-duration': "export { default } from 'parse-duration'",
  'timeago.js': "export { format } from 'timeago.js'",
  'Day.js with relativeTime':
    "export { default } from 'dayjs'; export { default as plugin } from 'dayjs/plugin/relativeTime.js'",
  'humanize-duration': "export { default } from 'humanize-duration'",
  Luxon: "export { DateTime, Duration } from 'luxon'",
}

export async function measureSizes() {
  const own = SUBPATHS.map(async (subpath) => ({
    name: subpath ? `core and ${subpath}` : 'core',
    bare: (await subpathSize(subpath, ['lru-cache'])).size,
    total: (await subpathSize(subpath)).size,
  }))
  const peers = Object.entries(PEERS).map(async ([name, source]) => ({
    name,
    total: (await bundleSize(source, { resolveDir: import.meta.dirname })).size,
  }))
  return { own: await Promise.all(own), peers: await Promise.all(peers) }
}
