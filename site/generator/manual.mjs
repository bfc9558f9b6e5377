import { readdirSync, readFileSync, statSync } from 'node:fs'
import { posix } from 'node:path'
import { blocks, codeBlock } from './markdown.mjs'

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'locales/README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
]
const LINK = /\[([^\]]*)\]\(([\w./-]+)(#[^)]*)?\)/g

const onSite = (path) => path.replace(/\bREADME\.md$/, 'index.md')

/** A page, and the images and source files that it links to. The site has no repository to send a reader to. */
function filesOf(page) {
  const files = {}
  files[onSite(page)] = readFileSync(page, 'utf8').replace(LINK, (link, text, target, anchor = '') => {
    const path = posix.join(posix.dirname(page), target)
    const found = statSync(path, { throwIfNoEntry: false })
    if (!found) return link
    if (found.isDirectory()) return text
    if (PAGES.includes(path)) return `[${text}](${onSite(target)}${anchor})`
    if (/\.(png|svg|jpg|gif|webp)$/.test(path)) {
      files[path] = readFileSync(path)
      return link
    }
    const source = codeBlock(posix.extname(path).slice(1), readFileSync(path, 'utf8'))
    files[`source/${path}.md`] = blocks(`# \`${path}\``, source)
    return `[${text}](/source/${path}.html)`
  })
  return files
}

/** A group for each row of the README's "Manual" table. */
function sidebar() {
  const section = /^## Manual\n(.*?)(?=^## |(?!.))/ms.exec(readFileSync('README.md', 'utf8'))?.[1] ?? ''
  const groups = [...section.matchAll(/^\| *(.+?) *\|(.*\]\(.*)\|$/gm)].map(([, topic, links]) => ({
    text: topic[0].toUpperCase() + topic.slice(1),
    items: [...links.matchAll(LINK)].map(([, text, target, anchor = '']) => ({
      text: text.replaceAll('`', ''),
      link: `/${onSite(target)}${anchor}`,
    })),
  }))
  if (groups.length === 0) throw new Error('README.md has no table of links under "## Manual".')
  return [{ text: 'Overview', link: '/' }, ...groups]
}

export const manual = () => ({ files: Object.assign({}, ...PAGES.map(filesOf)), sidebar: sidebar() })
