import { eightBitConverter } from './encodings.js'
import { LINE_LIMIT_BYTES } from './table-parser.js'

export const LINE_END = /\r\n|\r|\n/

/**
 * A file's lines, a batch at a time, whatever their endings. They are still undecoded, one
 * character a byte: see `LineDecoder`.
 */
export async function* readLines(
  start: Buffer,
  rest: AsyncIterable<Buffer>,
): AsyncGenerator<string[]> {
  let lines: string[] = []
  let unfinished = ''
  let endedInReturn = false
  for await (const bytes of asEightBit(start, rest)) {
    if (bytes.length === 0) continue
    const text = bytes.toString('latin1', endedInReturn && bytes[0] === 0x0a ? 1 : 0)
    endedInReturn = text.endsWith('\r')
    yield lines
    lines = (unfinished + text).split(LINE_END)
    unfinished = lines.pop() ?? ''
    // No need to hold the rest of a line that the parser will refuse.
    if (unfinished.length > LINE_LIMIT_BYTES) break
  }
  lines.push(withoutEndMark(unfinished))
  yield lines
}

/** DOS programs end a file with Ctrl-Z. */
export function withoutEndMark(text: string): string {
  return text.endsWith('\x1a') ? text.slice(0, -1) : text
}

async function* asEightBit(start: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const convert = eightBitConverter(start)
  yield convert(start)
  for await (const bytes of rest) yield convert(bytes)
  yield convert()
}
