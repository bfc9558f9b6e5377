// What the compiler knows of the public entry points: their exports, with their types and TSDoc.
import ts from 'typescript'
import { ENTRIES, fileOf, SUBPATHS } from '../../../scripts/subpaths.mjs'
import { COMPILER_OPTIONS, fromRoot } from '../../../scripts/workspace.mjs'

const pathOf = (subpath) => fromRoot(ENTRIES[fileOf(subpath)])

const { options } = ts.convertCompilerOptionsFromJson({ ...COMPILER_OPTIONS, baseUrl: '.' }, fromRoot('.'))
const program = ts.createProgram(SUBPATHS.map(pathOf), options)

export const checker = program.getTypeChecker()

function exportsOf(subpath) {
  const file = checker.getSymbolAtLocation(program.getSourceFile(pathOf(subpath)))
  return checker
    .getExportsOfModule(file)
    .filter(({ name }) => name !== 'default')
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
}

/** Each import path, with the name of its page and the symbols that it exports. */
export const MODULES = SUBPATHS.map((subpath) => ({
  name: subpath ? `timewords/${subpath}` : 'timewords',
  page: subpath ? fileOf(subpath) : 'core',
  symbols: exportsOf(subpath),
}))

export const isValue = (symbol) => !!(symbol.flags & ts.SymbolFlags.Value)

/** Whether timewords declares it, and not TypeScript's library, React or Vue. */
export const isOurs = (symbol) =>
  !symbol.declarations?.every((node) => node.getSourceFile().fileName.includes('/node_modules/'))

export const ownPropertiesOf = (type) => checker.getPropertiesOfType(type).filter(isOurs)

/** An optional parameter gets its type as written: the compiler adds `undefined`, and so loses the name. */
export function typeOf(symbol) {
  const node = symbol.valueDeclaration
  return node && ts.isParameter(node) && node.type && isOptional(symbol)
    ? checker.getTypeFromTypeNode(node.type)
    : checker.getTypeOfSymbol(symbol)
}

/** The plain options inside the type that lets Vue's options be refs. */
export const reactiveOptionsOf = (type) =>
  type.aliasSymbol?.name === 'MaybeReactive' && type.aliasTypeArguments[0]

export const isOptional = (symbol) =>
  !!(symbol.flags & ts.SymbolFlags.Optional) ||
  (!!symbol.valueDeclaration &&
    ts.isParameter(symbol.valueDeclaration) &&
    checker.isOptionalParameter(symbol.valueDeclaration))

/** The TSDoc of a symbol or a signature. */
export const descriptionOf = (item) => ts.displayPartsToString(item.getDocumentationComment(checker))

export const examplesOf = (item) =>
  item
    .getJsDocTags(checker)
    .filter(({ name }) => name === 'example')
    .map(({ text }) => ts.displayPartsToString(text))

/** The tag of each custom element, by its type. */
export const ELEMENT_TAGS = new Map(
  ownPropertiesOf(
    checker.getDeclaredTypeOfSymbol(
      checker.resolveName('HTMLElementTagNameMap', undefined, ts.SymbolFlags.Type, false),
    ),
  ).map((tag) => [checker.getTypeOfSymbol(tag), tag.name]),
)
