// Writes types as the compiler does, except that a name which a user cannot import is replaced by its meaning.
import ts from 'typescript'
import { checker, isOptional, isOurs, MODULES, reactiveOptionsOf, typeOf } from './declarations.mjs'

/** An object that would be longer is shown by the names of its first fields. */
const MAX_OBJECT_LENGTH = 100

const PUBLIC = new Set(MODULES.flatMap(({ symbols }) => symbols))

/** The compiler forgets some names, so these types are known by their identity. */
const aliasesAmong = (symbols) =>
  new Map(
    symbols
      .filter(
        ({ flags, declarations }) => flags & ts.SymbolFlags.TypeAlias && !declarations[0].typeParameters,
      )
      .map((symbol) => [checker.getDeclaredTypeOfSymbol(symbol), symbol.name]),
  )
const ALIASES = aliasesAmong([...PUBLIC])

const isListOfValues = (type) => type.isUnion() && type.types.every((member) => member.isLiteral())

/** Such as `MomentInput`. They keep their names inside a larger union. */
const CORE_UNIONS = [...aliasesAmong(MODULES[0].symbols).keys()].filter(
  (type) => type.isUnion() && !isListOfValues(type),
)

const angled = (types = []) => (types.length > 0 ? `<${types.map(typeText).join(', ')}>` : '')

/** A function needs brackets in a union. */
const unionText = (texts) =>
  texts.map((text) => (texts.length > 1 && /^\([^|]*\) =>/.test(text) ? `(${text})` : text)).join(' | ')

function nameOf(type) {
  if (ALIASES.has(type)) return ALIASES.get(type)
  if (reactiveOptionsOf(type)) return `MaybeRefOrGetter${angled([reactiveOptionsOf(type)])}`
  if (type.isTypeParameter() || checker.isArrayType(type)) return
  const symbol = type.aliasSymbol ?? type.symbol
  // The compiler reduces `Core<unknown>` to this private part of it.
  if (symbol?.name === 'CoreMethods') return 'Core'
  const isNamed = symbol?.flags & (ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface | ts.SymbolFlags.Class)
  if (!isNamed || (isOurs(symbol) && !PUBLIC.has(symbol))) return
  const given =
    type.aliasTypeArguments ?? type.typeArguments?.slice(0, type.target.typeParameters?.length ?? 0)
  const name = checker.getFullyQualifiedName(symbol).startsWith('Intl.') ? `Intl.${symbol.name}` : symbol.name
  return name + angled(given?.filter(({ flags }) => !(flags & ts.TypeFlags.Any)))
}

/** The members of a union. Any other type is its own only member. */
export function alternativesOf(type) {
  const all = type.isUnion() ? type.types : [type]
  const named = CORE_UNIONS.filter(
    (union) => union !== type && union.types.every((member) => all.includes(member)),
  )
  const others = all.filter((member) => !named.some(({ types }) => types.includes(member)))
  const texts = [...named, ...others].map(typeText)
  const isBoolean = texts.includes('true') && texts.includes('false')
  return [...new Set(texts.map((text) => (isBoolean && /^(true|false)$/.test(text) ? 'boolean' : text)))]
}

/** What a property or a parameter accepts, apart from being left out. A list of values is spelled out. */
export function valuesOf(symbol) {
  // The compiler would list every HTML tag.
  if (/^(ElementType|As)\b/.test(symbol.valueDeclaration?.type?.getText())) return ['ElementType']
  const type = typeOf(symbol)
  if (nameOf(type) && !isListOfValues(type)) return [nameOf(type)]
  return alternativesOf(type).filter((text) => text !== 'undefined')
}

/** A destructured parameter has no name. */
export const parameterName = ({ name }) => (name.startsWith('__') ? 'options' : name)

const fieldText = (symbol, name) =>
  isOptional(symbol)
    ? `${name}?: ${unionText(valuesOf(symbol)) || 'undefined'}`
    : `${name}: ${typeText(typeOf(symbol))}`

export function partsOf(signature) {
  const guard = checker.getTypePredicateOfSignature(signature)
  return {
    generics: angled(signature.typeParameters),
    parameters: signature.parameters.map((symbol) => fieldText(symbol, parameterName(symbol))),
    result: guard ? `${guard.parameterName} is ${typeText(guard.type)}` : typeText(signature.getReturnType()),
  }
}

function objectText(type) {
  const [signature] = type.getCallSignatures()
  if (signature) {
    const { parameters, result } = partsOf(signature)
    return `(${parameters.join(', ')}) => ${result}`
  }
  const allowed = type.getProperties().filter((symbol) => valuesOf(symbol).length > 0)
  const names = allowed.map(({ name }) => name)
  const fields = [
    ...type.getProperties().map((symbol) => fieldText(symbol, symbol.name)),
    ...checker
      .getIndexInfosOfType(type)
      .map((key) => `[key: ${typeText(key.keyType)}]: ${typeText(key.type)}`),
  ].join('; ')
  if (fields.length <= MAX_OBJECT_LENGTH || names.length === 0) return `{ ${fields} }`
  return `{ ${(names.length > 4 ? [...names.slice(0, 3), '…'] : names).join(', ')} }`
}

/** A type without its own name. */
export function definitionOf(type) {
  if (type.isUnion()) return unionText(alternativesOf(type))
  // What is added to a string only marks it for the compiler.
  if (type.isIntersection())
    return type.types.includes(checker.getStringType()) ? 'string' : type.types.map(typeText).join(' & ')
  if (type.flags & ts.TypeFlags.Conditional) return typeText(checker.getBaseConstraintOfType(type))
  if (checker.isTupleType(type)) return checker.typeToString(type)
  if (checker.isArrayType(type)) {
    const item = typeText(checker.getTypeArguments(type)[0])
    return `${type.symbol.name === 'Array' ? '' : 'readonly '}${/^[^<]* \| /.test(item) ? `(${item})` : item}[]`
  }
  return type.flags & ts.TypeFlags.Object ? objectText(type) : checker.typeToString(type).replaceAll('"', "'")
}

export const typeText = (type) => nameOf(type) ?? definitionOf(type)
