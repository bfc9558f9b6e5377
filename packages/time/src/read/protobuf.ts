/** The keys that protobuf's generated code adds to a message: its type, and the fields that its schema lacks. */
export const MESSAGE_KEYS = ['$typeName', '$type', '$unknown']

/**
 * The name of a message of one of Google's types, such as "Timestamp". A Timestamp and a Duration have the same
 * fields, so only this tells them apart. @bufbuild/protobuf writes `$typeName`, and ts-proto writes `$type`.
 */
export function googleTypeOf(value: Record<string, unknown>): string | undefined {
  const name = value.$typeName ?? value.$type
  return typeof name === 'string' && name.startsWith('google.') ? name.split('.').pop() : undefined
}
