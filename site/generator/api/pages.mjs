import { slug } from 'github-slugger'
import { blocks, codeBlock, table } from '../markdown.mjs'
import { descriptionOf, isOptional, isValue, MODULES } from './declarations.mjs'
import { entriesOf } from './entries.mjs'
import { fullPluginNote } from './full-plugins.mjs'
import { valuesOf } from './types.mjs'

/** The sections of a page, in their order, with an introduction where one is needed. */
const GROUPS = {
  Components: 'A component that renders text passes any other prop on to its element.',
  Plugin: '',
  Functions: '',
  Methods: 'You call these on a [core](../docs/plugins.md).',
  Elements: 'See [Custom elements](../docs/elements.md) for examples.',
  Classes: '',
  Constants: '',
  Types: '',
}

/** One sentence for each import path, by the name of its page. */
const SUMMARIES = {
  functions: 'Functions that format and parse with no setup, and the best place to start.',
  core: 'The core, which keeps your settings and plugins, and the error class and shared types.',
  clock: 'The plugin that formats a duration as a clock, such as "1:02:05", or with your own template.',
  'clock-mini': 'A smaller version of the clock plugin, with only the common options.',
  date: 'The plugin that formats and parses dates with patterns, and formats ranges of dates.',
  humanize: 'The plugin that formats a duration in words, such as "2 hours and 30 minutes".',
  'humanize-mini': 'A smaller version of the humanize plugin, with only the common options.',
  intl: 'The plugin that formats with Intl.DurationFormat, and loads a polyfill where the engine has none.',
  'lazy-locales': 'The plugin that loads, on demand, the locale tables that your app lists.',
  locales: 'The plugin that loads any locale table on demand, and the list of all the tables.',
  parse: 'The plugin that reads durations and dates from text, such as "1h 30m" or "tomorrow at 9am".',
  relative:
    'The plugin that formats a date as relative time, such as "5 minutes ago" or "yesterday at 3:30 PM".',
  'relative-mini': 'A smaller version of the relative plugin, with only the common options.',
  all: 'A core that already has the full plugins, for servers and scripts.',
  live: 'Stores whose text updates as time passes, for Svelte, Angular or plain JavaScript.',
  react: 'React components and hooks whose text updates as time passes.',
  vue: 'Vue composables whose text updates as time passes.',
  element: 'Custom HTML elements whose text updates as time passes.',
}

function summaryOf(page) {
  if (!SUMMARIES[page]) throw new Error(`Add a sentence about "${page}" to SUMMARIES.`)
  return SUMMARIES[page]
}

const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``)
const linkTo = (page, heading, text = heading) => `[${code(text)}](${page}.md#${slug(heading)})`

const TYPE_LINKS = new Map(
  MODULES.flatMap(({ page, symbols }) =>
    symbols
      .filter((symbol) => !isValue(symbol))
      .map(({ name }) => [name, linkTo(page, `type ${name}`, name)]),
  ),
)

function valuesCell(property) {
  const all = valuesOf(property)
  const shown = all.filter((text) => !all.includes(text.replace(/'$/, "s'")) || !text.endsWith("'"))
  const list = shown.map((text) => TYPE_LINKS.get(text) ?? code(text)).join(', ')
  return shown.length < all.length ? `${list}, or the singular` : list
}

function propertyTable({ title = 'Property', properties, group }, page) {
  const rows = properties
    .toSorted((a, b) => isOptional(a) - isOptional(b))
    .map((property) => {
      const { name } = property
      const attribute = group === 'Elements' ? name.replace(/[A-Z]/g, '-$&').toLowerCase() : name
      const names = [...new Set([attribute, name])].map(code).join('<br>')
      return [
        isOptional(property) ? names : `${names} (required)`,
        valuesCell(property),
        [descriptionOf(property), fullPluginNote(property, properties, page)].filter(Boolean).join(' '),
      ]
    })
  return table([title, 'Values', 'Description'], rows)
}

const rowsOf = ({ properties = [] }) => properties.length > 0 && propertyTable({ properties })

/** A function has its options in place. Their type only refers to it. */
function section(entry, { page, entries }) {
  const { heading, description, signature, examples, group } = entry
  const rows = rowsOf(entry)
  const owner =
    group === 'Types' && rows && entries.find((other) => other.group !== group && rowsOf(other) === rows)
  const mentioned = [...new Set(signature?.match(/\w+/g))].filter(
    (name) => TYPE_LINKS.has(name) && `type ${name}` !== heading,
  )
  return [
    `### ${code(heading)}`,
    description,
    signature && codeBlock('ts', signature),
    mentioned.length > 0 && `Types: ${mentioned.map((name) => TYPE_LINKS.get(name)).join(', ')}`,
    examples.length > 0 && ['**Example**', codeBlock('tsx', examples.join('\n\n'))],
    owner
      ? `The properties are listed under ${linkTo(page, owner.heading)}.`
      : rows && propertyTable(entry, page),
  ]
}

function modulePage(module) {
  const names = module.symbols.filter(isValue).map(({ name }) => name)
  const imported = names.length > 4 ? `${names.slice(0, 2).join(', ')} /* … */` : names.join(', ')
  return blocks(
    '---\npageClass: api\n---',
    `# ${module.name}`,
    summaryOf(module.page),
    codeBlock('ts', `import { ${imported} } from '${module.name}'`),
    Object.entries(GROUPS).map(([group, introduction]) => {
      const entries = module.entries.filter((entry) => entry.group === group)
      return (
        entries.length > 0 && [`## ${group}`, introduction, entries.map((entry) => section(entry, module))]
      )
    }),
  )
}

export function apiReference() {
  const modules = MODULES.map((module) => ({ ...module, entries: entriesOf(module.symbols) }))
    // Most readers start with the plain functions.
    .sort((a, b) => (b.page === 'functions') - (a.page === 'functions'))
  const index = blocks(
    '# API reference',
    'There is one page for each import path. The pages are generated from the types and the TSDoc in the source code. For an introduction, read the [manual](../index.md).',
    modules.map(({ name, page, entries }) => [
      `## [${name}](${page}.md)`,
      summaryOf(page),
      entries
        .filter(({ group }) => group !== 'Types')
        .map(({ heading }) => linkTo(page, heading))
        .join(', '),
    ]),
  )
  const pages = modules.map((module) => [`${module.page}.md`, modulePage(module)])
  const items = modules.map(({ name, page }) => ({ text: name, link: `/api/${page}` }))
  return {
    files: { 'index.md': index, ...Object.fromEntries(pages) },
    sidebar: [{ text: 'API reference', link: '/api/', items }],
  }
}
