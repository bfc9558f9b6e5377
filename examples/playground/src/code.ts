import { usesTable } from './languages'

/** The plugin that provides each function. */
const PLUGIN_OF = {
  humanize: 'humanize',
  humanizeRange: 'humanize',
  relative: 'relative',
  parseRelative: 'parse',
  formatDate: 'date',
}

export type CodeStyle = 'functions' | 'core'

/** A call to the library. An argument can be another call. */
export class Call {
  readonly name: keyof typeof PLUGIN_OF
  readonly args: unknown[]

  constructor(name: keyof typeof PLUGIN_OF, ...args: unknown[]) {
    this.name = name
    this.args = args
  }
}

const definedEntries = (object: object) => Object.entries(object).filter(([, value]) => value !== undefined)

/** JSON escapes whatever the user typed. Single quotes are used only where they need no other escapes. */
function stringLiteral(text: string): string {
  const json = JSON.stringify(text)
  return /['"]/.test(text) ? json : `'${json.slice(1, -1)}'`
}

function expression(value: unknown, prefix = ''): string {
  if (value instanceof Call)
    return `${prefix}${value.name}(${value.args.map((arg) => expression(arg, prefix)).join(', ')})`
  if (typeof value === 'string') return stringLiteral(value)
  if (typeof value !== 'object' || value === null) return String(value)
  const fields = definedEntries(value).map(([name, field]) => `${name}: ${expression(field)}`)
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}'
}

const MAX_LINE_LENGTH = 60

/** Stores the result of a call in `text`. In a long call, each argument has its own line. */
function statement(call: Call, prefix = ''): string {
  const line = `const text = ${expression(call, prefix)}`
  if (line.length <= MAX_LINE_LENGTH) return line
  const args = call.args.map((arg) => `  ${expression(arg, prefix)},\n`)
  return `const text = ${prefix}${call.name}(\n${args.join('')})`
}

const namesIn = (call: Call): Call['name'][] => [
  call.name,
  ...call.args.flatMap((arg) => (arg instanceof Call ? namesIn(arg) : [])),
]

const tableImport = (locale: string) => `import table from 'timewords/locales/${locale}'`

/** Joins lines, and leaves out those that do not apply. */
const lines = (...list: (string | false)[]) => list.filter((line) => line !== false).join('\n')

/** A complete module that prints the result of a call. */
export function moduleCode(call: Call, locale: string, style: CodeStyle): string {
  const names = namesIn(call)
  const hasTable = usesTable(locale)
  if (style === 'functions') {
    return lines(
      `import { ${(hasTable ? ['addLocale', ...names] : names).join(', ')} } from 'timewords/functions'`,
      hasTable && tableImport(locale),
      '',
      hasTable && 'addLocale(table)',
      statement(call),
      'console.log(text)',
    )
  }
  const plugins = names.map((name) => PLUGIN_OF[name])
  const setUp = plugins.map((plugin) => `.extend(${plugin})`).join('') + (hasTable ? '.addLocale(table)' : '')
  return lines(
    "import { createCore } from 'timewords'",
    ...plugins.map((plugin) => `import ${plugin} from 'timewords/${plugin}'`),
    hasTable && tableImport(locale),
    '',
    `const core = createCore()${setUp}`,
    statement(call, 'core.'),
    'console.log(text)',
  )
}

/** A complete React app with one `RelativeTime`. */
export function reactCode(props: Record<string, string | true | undefined>, locale: string): string {
  const hasTable = usesTable(locale)
  const attributes = definedEntries({ ...props, locale }).map(([name, value]) =>
    value === true ? name : `${name}="${value}"`,
  )
  return lines(
    "import { createRoot } from 'react-dom/client'",
    hasTable && "import { core } from 'timewords'",
    hasTable && tableImport(locale),
    "import { RelativeTime } from 'timewords/react'",
    '',
    hasTable && 'core.addLocale(table)',
    "createRoot(document.getElementById('root')).render(",
    '  <RelativeTime',
    ...attributes.map((attribute) => `    ${attribute}`),
    '  />,',
    ')',
  )
}
