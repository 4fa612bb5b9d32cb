import sax from 'sax'
import { InputError } from '../../input-error.js'
import type { SavedTable } from '../saved-table.js'

const MIB = 2 ** 20
/** A zip is read from its end, so it is held whole. A sheet's million rows fit in this. */
const MOST_BYTES = 128 * MIB
/** Sheets of real rows expand ten to twenty times. */
const MOST_EXPANSION = 100
const LEAST_ALLOWANCE = 32 * MIB
const MOST_ALLOWANCE = 1024 * MIB
/** For a part that is kept in memory, as the shared strings are. */
const MOST_KEPT_BYTES = 128 * MIB
const MOST_DEPTH = 64

export interface ZipEntry {
  readonly name: string
  /** `expand` gives no more bytes than this. */
  readonly size: number
  expand(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>
}

/** Lists a zip's entries. Node and the browser each have their own way. */
export type Unzip = (bytes: Uint8Array) => Promise<ZipEntry[]>

export type Attributes = Readonly<Record<string, string | undefined>>

/** Hears of XML elements by their names, less any prefix. */
export interface XmlListener {
  open(name: string, attributes: Attributes, parent: string | undefined): void
  text?(text: string, element: string | undefined, parent: string | undefined): void
  close?(name: string): void
}

/** The zip of XML parts that a workbook is. It bounds how far they may expand. */
export class Archive {
  private constructor(
    readonly file: string,
    private readonly entries: ReadonlyMap<string, ZipEntry>,
    private allowance: number,
  ) {}

  static async open(file: SavedTable): Promise<Archive> {
    const bytes = await wholeOf(file)
    const entries = await file.unzip(bytes).catch(() => Promise.reject(damaged(file.name)))
    const byName = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]))
    const allowance = Math.min(LEAST_ALLOWANCE + bytes.length * MOST_EXPANSION, MOST_ALLOWANCE)
    return new Archive(file.name, byName, allowance)
  }

  has(part: string): boolean {
    return this.entries.has(part.toLowerCase())
  }

  /** Parses a whole part, for a listener that keeps what it hears. */
  async read(part: string, listener: XmlListener): Promise<void> {
    const steps = this.stream(part, listener, () => undefined, MOST_KEPT_BYTES)
    while (!(await steps.next()).done);
  }

  /** Parses a part, and yields what `heard` gives after each piece. */
  async *stream<T>(
    part: string,
    listener: XmlListener,
    heard: () => T,
    mostBytes = Infinity,
  ): AsyncGenerator<T> {
    const parser = xmlParser(listener, () => damaged(this.file))
    for await (const text of this.expand(part, Math.min(mostBytes, this.allowance))) {
      parser.write(text)
      yield heard()
    }
    parser.close()
  }

  private async *expand(part: string, mostBytes: number): AsyncGenerator<string> {
    const entry = this.entries.get(part.toLowerCase())
    if (!entry) throw damaged(this.file)
    if (entry.size > mostBytes) {
      throw tooLarge(this.file, `expands to more than ${Math.floor(mostBytes / MIB)} MiB`)
    }
    const decoder = new TextDecoder('utf-8', { fatal: true })
    try {
      for await (const bytes of entry.expand()) {
        this.allowance -= bytes.length
        yield decoder.decode(bytes, { stream: true })
      }
    } catch {
      throw damaged(this.file)
    }
  }
}

async function wholeOf({ name, start, rest }: SavedTable): Promise<Uint8Array> {
  const pieces = [start]
  let size = start.length
  for await (const piece of rest) {
    size += piece.length
    if (size > MOST_BYTES) throw tooLarge(name, `is larger than ${MOST_BYTES / MIB} MiB`)
    pieces.push(piece)
  }
  const whole = new Uint8Array(size)
  for (const piece of pieces.reverse()) whole.set(piece, (size -= piece.length))
  return whole
}

function xmlParser(listener: XmlListener, fault: () => InputError): sax.SAXParser {
  const parser = sax.parser(true)
  const path: string[] = []
  parser.onerror = () => {
    throw fault()
  }
  parser.onopentag = ({ name, attributes }: sax.Tag) => {
    const local = name.slice(name.indexOf(':') + 1)
    listener.open(local, attributes, path.at(-1))
    if (path.push(local) > MOST_DEPTH) throw fault()
  }
  parser.ontext = parser.oncdata = (text) => listener.text?.(text, path.at(-1), path.at(-2))
  parser.onclosetag = () => {
    const name = path.pop() ?? ''
    listener.close?.(name)
  }
  return parser
}

export function damaged(file: string): InputError {
  return new InputError(`${file} is a damaged or incomplete workbook; save it again`)
}

function tooLarge(file: string, cause: string): InputError {
  return new InputError(`${file} ${cause}, too much for a workbook; save the sheet as CSV`)
}
