import { rawTextReader } from './encodings.js'
import { LINE_LIMIT_BYTES } from './table-parser.js'

export const LINE_END = /\r\n|\r|\n/

/** A file's bytes in pieces. The first is enough to tell what the file is. */
export interface FileBytes {
  readonly start: Uint8Array
  readonly rest: AsyncIterable<Uint8Array> | Iterable<Uint8Array>
}

/** A file's lines, a batch at a time, whatever their endings. They are raw: see `LineDecoder`. */
export async function* readLines(bytes: FileBytes): AsyncGenerator<string[]> {
  let lines: string[] = []
  let unfinished = ''
  let endedInReturn = false
  for await (const piece of rawText(bytes)) {
    if (piece === '') continue
    const text: string = endedInReturn && piece.startsWith('\n') ? piece.slice(1) : piece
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

async function* rawText({ start, rest }: FileBytes): AsyncGenerator<string> {
  const read = rawTextReader(start)
  yield read(start)
  for await (const bytes of rest) yield read(bytes)
  yield read()
}
