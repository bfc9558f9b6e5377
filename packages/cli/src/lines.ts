/** Lines are cut here, so that a file with no line breaks cannot fill the memory. The parsers refuse far less. */
const MAX_LINE_LENGTH = 10_000

/** Tells UTF-16 by its byte-order mark or, without one, by the zero byte that an ASCII character has in it. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
}

async function* decode(input: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined
  let head = Buffer.alloc(0)
  for await (const chunk of input) {
    if (decoder) yield decoder.decode(chunk, { stream: true })
    else {
      head = Buffer.concat([head, chunk])
      if (head.length < 2) continue
      decoder = new TextDecoder(encodingOf(head))
      yield decoder.decode(head, { stream: true })
    }
  }
  yield decoder ? decoder.decode() : head.toString()
}

/** Yields the lines of a stream in batches as they arrive, whatever its encoding and line endings. */
export async function* readLines(input: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  let unfinished = ''
  let endedInReturn = false
  for await (const text of decode(input)) {
    if (!text) continue
    // A CRLF may be split between two chunks.
    const lines = (unfinished + (endedInReturn ? text.replace(/^\n/, '') : text)).split(/\r\n|\r|\n/)
    endedInReturn = text.endsWith('\r')
    unfinished = (lines.pop() as string).slice(0, MAX_LINE_LENGTH)
    yield lines
  }
  if (unfinished) yield [unfinished]
}
