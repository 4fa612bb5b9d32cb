import { createReadStream } from 'node:fs'
import { InputError } from '../input-error.js'
import { SAMPLE_BYTES } from './encodings.js'

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

/** A file's bytes in pieces. The first, which always comes, is enough to tell what the file is. */
export async function* readBytes(file: string, content?: Buffer): AsyncGenerator<Buffer, void> {
  if (content) return yield content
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
