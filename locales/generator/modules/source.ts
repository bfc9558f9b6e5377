/** The source text of a value. It is JSON, but for regular expressions. */
export function toSource(value: unknown): string {
  if (value instanceof RegExp) return String(value)
  if (Array.isArray(value)) return `[${value.map(toSource).join(', ')}]`
  if (typeof value !== 'object') return JSON.stringify(value)
  const fields = Object.entries(value as object).filter(([, field]) => field !== undefined)
  return `{ ${fields.map(([key, field]) => `${JSON.stringify(key)}: ${toSource(field)}`).join(', ')} }`
}

/** An exported constant, whose type is inferred unless it is given. */
export const constant = (name: string, value: unknown, type?: string): string =>
  `export const ${name}${type ? `: ${type}` : ''} = ${toSource(value)}\n`

export const mapValues = <From, To>(record: Record<string, From>, map: (value: From, key: string) => To) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]))

/** An exported object in which any key may be looked up. */
export const lookup = (name: string, record: object, valueType: string): string =>
  constant(name, record, `Record<string, ${valueType} | undefined>`)
