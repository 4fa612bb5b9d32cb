import { LineError } from './messages.js'
import type { Decoder } from './table-parser.js'

/** Enough of a file's start to tell what it is. */
export const SAMPLE_BYTES = 512

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true })
const windows1252 = new TextDecoder('windows-1252')

/** Windows-1252 has a character for every byte, so such text can still be read as UTF-8. */
function asWindows1252(bytes: Uint8Array | undefined): string {
  // Without `stream`, some versions of Node decode this as Latin-1, which has no euro sign.
  return windows1252.decode(bytes, { stream: true })
}

const BYTE_OF = new Uint8Array(2 ** 16)
for (let byte = 0; byte < 256; byte++) {
  BYTE_OF[asWindows1252(Uint8Array.of(byte)).charCodeAt(0)] = byte
}

function asUtf8(raw: string): string {
  const bytes = new Uint8Array(raw.length)
  for (let at = 0; at < raw.length; at++) bytes[at] = BYTE_OF[raw.charCodeAt(at)]
  return utf8.decode(bytes)
}

export function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, at) => bytes[at] === byte)
}

/**
 * Turns a file into raw text for `LineDecoder`, a piece at a time and then with none. Raw text has
 * one character a byte, and UTF-16 is first made UTF-8.
 */
export function rawTextReader(start: Uint8Array): (bytes?: Uint8Array) => string {
  const encoding = utf16Of(start.subarray(0, SAMPLE_BYTES))
  if (!encoding) return asWindows1252
  const [decoder, encoder] = [new TextDecoder(encoding), new TextEncoder()]
  return (bytes) =>
    asWindows1252(encoder.encode(decoder.decode(bytes, { stream: bytes !== undefined })))
}

function utf16Of(sample: Uint8Array): string | undefined {
  if (startsWith(sample, [0xff, 0xfe])) return 'utf-16le'
  if (startsWith(sample, [0xfe, 0xff])) return 'utf-16be'
  // With no byte-order mark, the zero halves of its Latin letters give UTF-16 away.
  const zeros = (half: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === half).length
  const [first, second] = [zeros(0), zeros(1)]
  if (Math.max(first, second) <= sample.length / 8) return undefined
  return second > first ? 'utf-16le' : 'utf-16be'
}

/** How UTF-8 writes an accented Latin letter, or its mark. Windows-1252 text hardly has either. */
const UTF8_ACCENT = new RegExp(
  `Ã[${asWindows1252(Uint8Array.from({ length: 64 }, (_, low) => 0x80 + low))}]|^ï»¿`,
)
/** How UTF-8 writes U+FFFD, which is also what its decoder gives for bytes that are not UTF-8. */
const LOST_LETTER = 'ï¿½'

/** Reads a file's raw lines as UTF-8 or as Windows-1252. The first that is not ASCII decides. */
export class LineDecoder implements Decoder {
  guessed = false
  private decidedOn: number | undefined

  constructor(private readonly file: string) {}

  decode(raw: string, line: number): string {
    const refusal = (fault: string): LineError => new LineError({ file: this.file }, line, fault)
    if (raw.includes('\0')) throw refusal('this is not text; save the file as UTF-8 text')
    const text = asUtf8(raw)
    if (text === raw) return raw
    const guessed = text.includes('\ufffd') && !raw.includes(LOST_LETTER)
    if (guessed && UTF8_ACCENT.test(raw)) {
      throw refusal('the line mixes UTF-8 with another encoding; save it as UTF-8')
    }
    if (this.decidedOn !== undefined && guessed !== this.guessed) {
      const [inUtf8, other] = guessed ? [this.decidedOn, line] : [line, this.decidedOn]
      throw refusal(`line ${inUtf8} is in UTF-8 and line ${other} is not; save the file as UTF-8`)
    }
    this.decidedOn ??= line
    this.guessed = guessed
    return guessed ? raw : text.replace(/^\ufeff+/, '')
  }
}
