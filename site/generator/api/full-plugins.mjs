// Which options of a label need a full plugin. The declarations of the mini plugins decide that.
import { importTypeScript } from '../../../scripts/import-typescript.mjs'
import { checker, MODULES, ownPropertiesOf, typeOf } from './declarations.mjs'
import { valuesOf } from './types.mjs'

const LABEL_PAGES = ['live', 'react', 'vue', 'element']

const fullOnlyOf = async (plugin) =>
  (await importTypeScript(`packages/plugin-${plugin}/src/generated/options.ts`)).FULL_ONLY_OPTIONS

const OF_RELATIVE = await fullOnlyOf('relative')
const OF_DURATIONS = [...(await fullOnlyOf('humanize')), ...(await fullOnlyOf('clock'))]
const { MINI_OPTIONS: OF_MINI_CLOCK } = await importTypeScript('packages/plugin-clock/src/mini/options.ts')

/** The last overload of the mini `humanize` is for an object of fields. Some of its options allow no value. */
function notForFields() {
  const { symbols } = MODULES.find(({ page }) => page === 'humanize-mini')
  const methods = checker.getDeclaredTypeOfSymbol(symbols.find(({ name }) => name === 'HumanizeMiniMethods'))
  const [, options] = typeOf(methods.getProperty('humanize')).getCallSignatures().at(-1).parameters
  return ownPropertiesOf(typeOf(options))
    .filter((option) => valuesOf(option).length === 0)
    .map(({ name }) => name)
}
const NOT_FOR_FIELDS = notForFields()

const NEEDS = '**Needs the [full plugin](../docs/mini.md#changing-to-the-full-plugin)'

/** The note for one of a table's properties, if it needs one. */
export function fullPluginNote({ name }, properties, page) {
  if (!LABEL_PAGES.includes(page)) return
  const has = (wanted) => properties.some((property) => property.name === wanted)
  // Only the labels of durations have `format`, and only those of a fixed duration have `upTo`.
  if (!has('format')) return OF_RELATIVE.includes(name) && `${NEEDS}.**`
  if (OF_DURATIONS.includes(name))
    return `${NEEDS}${name in OF_MINI_CLOCK ? ' for words, but not for a clock' : ''}.**`
  if (has('upTo') && NOT_FOR_FIELDS.includes(name))
    return `${NEEDS} if the value is an object and is shown in words.**`
}
