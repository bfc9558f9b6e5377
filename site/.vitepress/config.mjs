import { readFileSync } from 'node:fs'
import { slug } from 'github-slugger'
import { defineConfig } from 'vitepress'

const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'))

export default defineConfig({
  title: 'timewords',
  description: read('../../package.json').description,
  srcDir: 'generated',
  outDir: 'dist',
  cacheDir: '.cache',
  // The sidebars and the list of pages go in one script, and not in every page.
  metaChunk: true,
  // check-links.mjs checks the built site, with its anchors and the playground.
  ignoreDeadLinks: true,
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  // The manual is written for GitHub, where anchors are spelled differently and braces are plain text.
  markdown: {
    anchor: { slugify: slug },
    attrs: { disable: true },
    config(markdown) {
      const { rules } = markdown.renderer
      const inlineCode = rules.code_inline
      rules.code_inline = (...args) => inlineCode(...args).replace('<code', '<code v-pre')
    },
  },
  themeConfig: {
    nav: [
      { text: 'Manual', link: '/', activeMatch: '^/(?!api/|languages/)' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Languages', link: '/languages/', activeMatch: '^/languages/' },
      // With a target, VitePress does not try to open the link as one of its own pages.
      { text: 'Playground', link: '/playground/', target: '_self', noIcon: true },
    ],
    sidebar: read('../generated/sidebar.json'),
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        miniSearch: {
          searchOptions: {
            combineWith: 'AND',
            // A name such as `humanize` is on many pages. The plain function comes first, and the mini plugin last.
            boostDocument: (id) => (id.startsWith('/api/functions') ? 2 : id.includes('-mini') ? 0.4 : 1),
          },
        },
        // The languages' pages share their English text, which would fill the results. Only their titles are indexed.
        _render(source, page, markdown) {
          if (page.relativePath === 'api/index.md' || page.relativePath.startsWith('source/')) return ''
          const isLanguage = /^languages\/(?!index)/.test(page.relativePath)
          return markdown.render(isLanguage ? source.split('\n\n', 2).join('\n\n') : source, page)
        },
      },
    },
  },
})
