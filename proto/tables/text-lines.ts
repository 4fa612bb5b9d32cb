import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'
import { InputError } from '../input-error.js'
import { lineError } from './messages.js'
import { LINE_LIMIT_BYTES } from './table-parser.js'

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

const ZIP_SIGNATURE = '504b0304'
const OLD_EXCEL_SIGNATURE = 'd0cf11e0'
const SIGNATURE_BYTES = 4

/**
 * A file's lines, a batch at a time, whatever their endings. They are still undecoded, one
 * character a byte: pass each to `decodeLine`.
 */
export async function* readLines(file: string, content?: Buffer): AsyncGenerator<string[]> {
  let lines: string[] = []
  let unfinished = ''
  let endedInReturn = false
  for await (const bytes of readAsEightBit(file, content)) {
    if (bytes.length === 0) continue
    const text = bytes.toString('latin1', endedInReturn && bytes[0] === 0x0a ? 1 : 0)
    endedInReturn = text.endsWith('\r')
    yield lines
    lines = (unfinished + text).split(/\r\n|\r|\n/)
    unfinished = lines.pop() ?? ''
    // No need to hold the rest of a line that `decodeLine` will refuse.
    if (unfinished.length > LINE_LIMIT_BYTES) break
  }
  // DOS programs end a file with Ctrl-Z.
  if (unfinished !== '\x1a') lines.push(unfinished)
  yield lines
}

/** How UTF-8 writes an accented Latin letter. Real Windows-1252 text hardly ever has this pair. */
const UTF8_ACCENT = /\xc3[\x80-\xbf]/
const windows1252 = new TextDecoder('windows-1252')

/** Reads a line as UTF-8 or, if it is not that, as Windows-1252. */
export function decodeLine(raw: string, file: string, line: number): string {
  if (raw.length > LINE_LIMIT_BYTES) throw lineError(file, line, 'the line is longer than 64 KiB')
  if (!/[^\t -~]/.test(raw)) return raw
  if (raw.includes('\0')) throw lineError(file, line, 'this is not text; save the file as CSV')
  const bytes = Buffer.from(raw, 'latin1')
  if (isUtf8(bytes)) return bytes.toString().replace(/^\ufeff/, '')
  if (UTF8_ACCENT.test(raw)) {
    throw lineError(file, line, 'the line mixes UTF-8 with another encoding; save it as UTF-8')
  }
  // Without `stream`, some versions of Node decode this as Latin-1, which has no euro sign.
  return windows1252.decode(bytes, { stream: true })
}

/** The file's bytes, with UTF-16 turned into UTF-8. */
async function* readAsEightBit(file: string, content?: Buffer): AsyncGenerator<Buffer> {
  let start = Buffer.alloc(0)
  let convert: ((bytes: Buffer) => Buffer) | undefined
  for await (const bytes of content ? [content] : readBytes(file)) {
    if (convert) {
      yield convert(bytes)
      continue
    }
    start = Buffer.concat([start, bytes])
    if (start.length < SIGNATURE_BYTES) continue
    convert = converterFor(start, file)
    yield convert(start)
  }
  if (!convert) yield converterFor(start, file)(start)
}

function converterFor(start: Buffer, file: string): (bytes: Buffer) => Buffer {
  const signature = start.toString('hex', 0, SIGNATURE_BYTES)
  if (signature === ZIP_SIGNATURE || signature === OLD_EXCEL_SIGNATURE) {
    throw new InputError(`${file} is a workbook or an archive; save the sheet as CSV`)
  }
  // With no byte-order mark, the zero half of the first letter gives UTF-16 away.
  const littleEndian = /^(fffe|..00)/.test(signature)
  if (!littleEndian && !/^(feff|00)/.test(signature)) return (bytes) => bytes
  const decoder = new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be')
  return (bytes) => Buffer.from(decoder.decode(bytes, { stream: true }))
}

async function* readBytes(file: string): AsyncGenerator<Buffer> {
  try {
    yield* createReadStream(file)
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new InputError(`cannot read ${file}: ${FILE_FAULTS[code] ?? message}`)
  }
}
