// An entry is one heading of the reference: its group, description, signature, examples and table of properties.
import ts from 'typescript'
import {
  checker,
  descriptionOf,
  ELEMENT_TAGS,
  examplesOf,
  isValue,
  ownPropertiesOf,
  reactiveOptionsOf,
  typeOf,
} from './declarations.mjs'
import { alternativesOf, definitionOf, parameterName, partsOf, typeText } from './types.mjs'

/** A longer signature gets a line for each part. */
const MAX_LINE = 72
const MAX_ALTERNATIVES = 15

const documentationOf = (...items) => ({
  description: [...new Set(items.map(descriptionOf))],
  examples: [...new Set(items.flatMap(examplesOf))],
})

function signatureText(name, signature) {
  const { generics, parameters, result } = partsOf(signature)
  const write = (list) => `${name}${generics}(${list}): ${result}`
  const line = write(parameters.join(', '))
  return line.length <= MAX_LINE || parameters.length === 0
    ? line
    : write(`\n  ${parameters.join(',\n  ')},\n`)
}

function optionsOf([{ parameters }]) {
  const parameter = parameters.find((symbol) => /^(options|props|settings)$/.test(parameterName(symbol)))
  if (!parameter) return
  const type = typeOf(parameter)
  if (reactiveOptionsOf(type))
    return { title: 'Option, or its ref', properties: ownPropertiesOf(reactiveOptionsOf(type)) }
  return { title: parameter.name === 'props' ? 'Prop' : 'Option', properties: ownPropertiesOf(type) }
}

function methodEntry(symbol) {
  const signatures = typeOf(symbol).getCallSignatures()
  return {
    ...documentationOf(...signatures),
    ...optionsOf(signatures),
    group: 'Methods',
    heading: `core.${symbol.name}()`,
    signature: signatures.map((signature) => signatureText(`core.${symbol.name}`, signature)).join('\n'),
  }
}

function valueEntry(symbol) {
  const { name } = symbol
  const entry = { ...documentationOf(symbol), heading: name }
  if (symbol.flags & ts.SymbolFlags.Class)
    return {
      ...entry,
      group: 'Classes',
      properties: ownPropertiesOf(checker.getDeclaredTypeOfSymbol(symbol)),
    }

  const signatures = typeOf(symbol).getCallSignatures()
  if (signatures.length === 0) {
    const type = typeText(typeOf(symbol))
    return {
      ...entry,
      group: type.startsWith('Plugin<') ? 'Plugin' : 'Constants',
      signature: `const ${name}: ${type}`,
    }
  }
  if (/^[A-Z]/.test(name)) {
    const signature = `function ${name}(props: ${name}Props): ReactElement`
    return { ...entry, ...optionsOf(signatures), group: 'Components', heading: `<${name}>`, signature }
  }
  const signature = signatures.map((overload) => signatureText(`function ${name}`, overload)).join('\n')
  return { ...entry, ...optionsOf(signatures), group: 'Functions', heading: `${name}()`, signature }
}

function aliasText(symbol, type) {
  const start = `type ${symbol.declarations[0].typeParameters ? typeText(type) : symbol.name} =`
  const line = `${start} ${definitionOf(type)}`
  if (line.length <= MAX_LINE || !type.isUnion()) return line
  const lines = alternativesOf(type).map((text) => `  | ${text}`)
  const more = lines.length - MAX_ALTERNATIVES
  return [start, ...lines.slice(0, MAX_ALTERNATIVES), ...(more > 0 ? [`  // and ${more} more`] : [])].join(
    '\n',
  )
}

/** A type, and the methods of a core or the element that it describes. */
function typeEntries(symbol) {
  const type = checker.getDeclaredTypeOfSymbol(symbol)
  const entry = { ...documentationOf(symbol), group: 'Types', heading: `type ${symbol.name}` }
  const isAlias = symbol.flags & ts.SymbolFlags.TypeAlias && !/(Props|Options)$/.test(symbol.name)
  const properties = ownPropertiesOf(type)
  // Each of its methods is on the page of its plugin.
  if (symbol.name === 'DefaultMethods') return [entry]
  if (/^Core$|Methods$/.test(symbol.name)) return [...properties.map(methodEntry), entry]
  if (isAlias) return [{ ...entry, signature: aliasText(symbol, type) }]
  const tag = ELEMENT_TAGS.get(type)
  const element = tag
    ? [{ ...entry, properties, title: 'Attribute and property', group: 'Elements', heading: `<${tag}>` }]
    : []
  return [...element, { ...entry, properties }]
}

export const entriesOf = (symbols) =>
  symbols.flatMap((symbol) => (isValue(symbol) ? valueEntry(symbol) : typeEntries(symbol)))
