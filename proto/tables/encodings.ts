import { isUtf8 } from 'node:buffer'
import { LineError } from './messages.js'
import type { Decoder } from './table-parser.js'

/** Enough of a file's start to tell what it is. */
export const SAMPLE_BYTES = 512

/** Turns UTF-16 into UTF-8, a piece at a time and then with none; other bytes pass unchanged. */
export function eightBitConverter(start: Buffer): (bytes?: Buffer) => Buffer {
  const encoding = utf16Of(start.subarray(0, SAMPLE_BYTES))
  if (!encoding) return (bytes = Buffer.alloc(0)) => bytes
  const decoder = new TextDecoder(encoding)
  return (bytes) => Buffer.from(decoder.decode(bytes, { stream: bytes !== undefined }))
}

function utf16Of(sample: Buffer): string | undefined {
  const mark = sample.toString('hex', 0, 2)
  if (mark === 'fffe') return 'utf-16le'
  if (mark === 'feff') return 'utf-16be'
  // With no byte-order mark, the zero halves of its Latin letters give UTF-16 away.
  const zeros = (half: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === half).length
  const [first, second] = [zeros(0), zeros(1)]
  if (Math.max(first, second) <= sample.length / 8) return undefined
  return second > first ? 'utf-16le' : 'utf-16be'
}

/** How UTF-8 writes an accented Latin letter. Real Windows-1252 text hardly ever has this pair. */
const UTF8_ACCENT = /\xc3[\x80-\xbf]|^\xef\xbb\xbf/
const windows1252 = new TextDecoder('windows-1252')

/** Reads a file's lines as UTF-8 or as Windows-1252. The first that is not ASCII decides. */
export class LineDecoder implements Decoder {
  guessed = false
  private decidedOn: number | undefined

  constructor(private readonly file: string) {}

  decode(raw: string, line: number): string {
    const refusal = (fault: string): LineError => new LineError({ file: this.file }, line, fault)
    if (raw.includes('\0')) throw refusal('this is not text; save the file as UTF-8 text')
    if (!/[\x80-\xff]/.test(raw)) return raw
    const bytes = Buffer.from(raw, 'latin1')
    const guessed = !isUtf8(bytes)
    if (guessed && UTF8_ACCENT.test(raw)) {
      throw refusal('the line mixes UTF-8 with another encoding; save it as UTF-8')
    }
    if (this.decidedOn !== undefined && guessed !== this.guessed) {
      const [utf8, other] = guessed ? [this.decidedOn, line] : [line, this.decidedOn]
      throw refusal(`line ${utf8} is in UTF-8 and line ${other} is not; save the file as UTF-8`)
    }
    this.decidedOn ??= line
    this.guessed = guessed
    // Without `stream`, some versions of Node decode this as Latin-1, which has no euro sign.
    if (guessed) return windows1252.decode(bytes, { stream: true })
    return bytes.toString().replace(/^\ufeff+/, '')
  }
}
