// Fails if a link or an image in a built site leads to no file, or to no anchor: node site/check-links.mjs <folder>
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'

const ORIGIN = 'https://site.invalid'
const folder = process.argv[2]

const pages = new Map(
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.html'))
    .map((file) => [`/${file.replaceAll(sep, '/')}`, readFileSync(join(folder, file), 'utf8')]),
)

function isBroken(link, page) {
  const { origin, pathname, hash } = new URL(link, ORIGIN + page)
  if (origin !== ORIGIN) return false
  const path = decodeURIComponent(pathname).replace(/\/$/, '/index.html')
  if (!hash) return !existsSync(join(folder, path))
  return !pages.get(path)?.includes(` id="${decodeURIComponent(hash.slice(1))}"`)
}

const links = [...pages].flatMap(([page, html]) =>
  [...html.matchAll(/<\w[^<>]*? (?:href|src)="([^"]*)"/g)].map(([, link]) => ({ page, link })),
)
const broken = links.filter(({ link, page }) => isBroken(link, page))

for (const { page, link } of broken) console.error(`Broken link in ${page}: ${link}`)
console.log(`Checked ${links.length} links in ${pages.size} pages.`)
if (broken.length > 0) process.exitCode = 1
