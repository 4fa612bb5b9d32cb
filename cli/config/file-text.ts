import { closeSync, openSync, readSync } from 'node:fs'
import { getSystemErrorMap } from 'node:util'
import { InputError } from '../../proto/input-error.js'
import { characterFault, isPlain, tidy } from '../../proto/tables/characters.js'
import { LineDecoder, rawTextReader } from '../../proto/tables/encodings.js'
import { LineError } from '../../proto/tables/messages.js'
import { LINE_END, withoutEndMark } from '../../proto/tables/text-lines.js'
import { printable } from '../table.js'

const MAX_MEBIBYTES = 4
const COMMENT = /(^|\s)#.*/

/** A file's text, decoded as a table file is, with every line ending in LF. */
export function readFileText(file: string): string {
  const bytes = readBytes(file)
  const read = rawTextReader(bytes)
  const raw = read(bytes) + read()
  const name = printable(file)
  const decoder = new LineDecoder(name)
  const decode = (line: string, index: number): string => {
    const text = isPlain(line) ? line : decoder.decode(line, index + 1)
    const fault = text.trimStart().startsWith('//')
      ? 'a comment starts with #, even in JSON'
      : characterFault(text.replace(COMMENT, '').trim(), decoder.guessed)
    if (fault) throw new LineError({ file: name }, index + 1, fault)
    return tidy(text)
  }
  return withoutEndMark(raw).split(LINE_END).map(decode).join('\n')
}

export function badFile(file: string, cause: string): InputError {
  return new InputError(printable(`${file}: ${cause}`))
}

/** Reads by hand, because a pipe does not tell its size beforehand. */
function readBytes(file: string): Buffer {
  const buffer = Buffer.allocUnsafe(MAX_MEBIBYTES * 2 ** 20 + 1)
  let length = 0
  let descriptor: number | undefined
  try {
    descriptor = openSync(file, 'r')
    for (let read = -1; read !== 0 && length < buffer.length; length += read) {
      read = readSync(descriptor, buffer, length, buffer.length - length, null)
    }
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException
    throw badFile(file, `cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? message}`)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
  if (length === buffer.length) throw badFile(file, `is larger than ${MAX_MEBIBYTES} MiB`)
  return buffer.subarray(0, length)
}
