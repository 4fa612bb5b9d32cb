import { createReadStream } from 'node:fs'
import { InputError } from '../input-error.js'
import { SAMPLE_BYTES } from './encodings.js'

/** As a file's stream gives them. */
const PIECE_BYTES = 64 * 1024

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

/** A file's bytes in pieces. The first is enough to tell what the file is. */
export async function* readBytes(file: string, content?: Buffer): AsyncGenerator<Buffer, void> {
  if (content) {
    for (let at = 0; at < content.length; at += PIECE_BYTES)
      yield content.subarray(at, at + PIECE_BYTES)
    return
  }
  let start: Buffer | undefined = Buffer.alloc(0)
  try {
    for await (const bytes of createReadStream(file) as AsyncIterable<Buffer>) {
      const piece: Buffer = start ? Buffer.concat([start, bytes]) : bytes
      start = start && piece.length < SAMPLE_BYTES ? piece : undefined
      if (!start) yield piece
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new InputError(`cannot read ${file}: ${FILE_FAULTS[code] ?? message}`)
  }
  if (start) yield start
}
