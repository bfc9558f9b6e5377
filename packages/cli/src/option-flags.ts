import type { Option } from '@timewords/core/options'
import { asJson, asList, type Flag, type Flags, kebab } from './flags'
import { DECLARED_OPTIONS } from './generated/options'

interface DeclaredOption extends Pick<Option, 'type' | 'values'> {
  name: string
  doc?: string
}

const FLAG_BY_TYPE: Record<Option['type'], Omit<Flag, 'help'> | undefined> = {
  text: { value: 'text' },
  boolean: {},
  'boolean or text': {
    value: '[pattern]',
    isAlsoSwitch: true,
    read: (text) => (text === 'true' || text === 'false' ? text === 'true' : text),
  },
  number: { value: 'n', read: (text) => (/^\d+$/.test(text) ? Number(text) : text) },
  list: { value: 'item[,item]', read: asList },
  duration: { value: 'duration' },
  json: { value: 'json', read: asJson },
  function: undefined,
}

/** More values than this would make the help too wide, so they follow the description. */
const MAX_INLINE_VALUES = 3

function flagOf({ type, values, doc = '' }: DeclaredOption): Flag | undefined {
  const flag = FLAG_BY_TYPE[type]
  const help = doc
    .replace(/`([a-z]+[A-Z]\w+)`/g, (_, option) => `--${kebab(option)}`)
    .replace(/`'|'`/g, '"')
    .replaceAll('`', '')
    .replace(/\s+/g, ' ')
  if (!values) return flag && { ...flag, help }
  return values.length > MAX_INLINE_VALUES
    ? { value: 'name', help: `${help} Values: ${values.join(', ')}.` }
    : { value: values.join('|'), help }
}

/** A flag for each declared option of a method, with the option's TSDoc as its help. */
export function flagsFor(method: keyof typeof DECLARED_OPTIONS): Flags {
  const options: readonly DeclaredOption[] = DECLARED_OPTIONS[method]
  const flags = options.map((option) => [option.name, flagOf(option)])
  return Object.fromEntries(flags.filter(([, flag]) => flag))
}
