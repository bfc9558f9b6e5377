const WIDTH = 960
const ROW = 30
const LABELS = 380
const BARS = 330
/** The bars' scale is logarithmic, from a quarter as fast as the peer to a hundred times. */
const xOf = (ratio) => LABELS + (BARS * Math.log(Math.max(ratio, 0.25) / 0.25)) / Math.log(400)

const escapeXml = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)

/** An SVG with a bar for each work: how many times faster than its fastest peer. */
export function drawChart(results) {
  const height = results.length * ROW + 60
  const rows = results.map(({ work, ratio, peers }, index) => {
    const y = 36 + index * ROW
    const fill = ratio >= 1 ? '#0b6b63' : '#b3261e'
    return `<text x="${LABELS - 10}" y="${y + 14}" text-anchor="end">${escapeXml(work)}</text>
<rect x="${LABELS}" y="${y}" width="${(xOf(ratio) - LABELS).toFixed(1)}" height="18" rx="3" fill="${fill}"/>
<text x="${(xOf(ratio) + 8).toFixed(1)}" y="${y + 14}">${ratio.toFixed(1)}× ${escapeXml(peers[0].name)}</text>`
  })
  const axis = [1, 10, 100].map((ratio) => {
    const x = xOf(ratio).toFixed(1)
    return `<path d="M${x} 30V${height - 24}" stroke="#ddd"/><text x="${x}" y="${height - 8}" text-anchor="middle">${ratio}×</text>`
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="13" role="img">
<title>Speed compared with the fastest other library</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="10" y="18" font-weight="bold">Speed compared with the fastest other library, in Chromium (log scale)</text>
${[...axis, ...rows].join('\n')}
</svg>
`
}
