import { bundleSize } from '../scripts/bundle-size.mjs'
import { BUNDLES } from '../scripts/bundles.mjs'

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

export function measureSizes() {
  const peers = Object.entries(PEERS).map(([name, source]) => [
    name,
    () => bundleSize(source, { resolveDir: import.meta.dirname }),
  ])
  const all = [...Object.entries(BUNDLES), ...peers]
  return Promise.all(all.map(async ([name, bundle]) => ({ name, size: (await bundle()).size })))
}
