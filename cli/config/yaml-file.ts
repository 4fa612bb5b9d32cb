import { closeSync, openSync, readSync } from 'node:fs'
import { getSystemErrorMap } from 'node:util'
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml'
import type { z } from 'zod'
import { InputError } from '../../proto/input-error.js'
import { printable } from '../table.js'

const MAX_MEBIBYTES = 4
const MAX_MISTAKES_SHOWN = 10

interface Mistake {
  /** Where in the text it is. */
  readonly offset: number
  readonly message: string
}

/**
 * Reads a YAML or JSON file and checks it against `schema`, which sees every scalar as text.
 * @throws InputError that gives each mistake with its line.
 */
export function readYamlFile<T>(file: string, schema: z.ZodType<T>): T {
  const lineCounter = new LineCounter()
  const document = parseDocument(decode(file, readBytes(file)), {
    schema: 'failsafe',
    // Otherwise JSON's null would be a name like any other.
    customTags: ['null'],
    resolveKnownTags: false,
    stringKeys: true,
    prettyErrors: false,
    lineCounter,
  })
  // One slip of syntax sets off many complaints, and only the first is of use.
  const slip = document.errors.at(0) ?? document.warnings.at(0)
  if (slip) {
    const message = slip.code === 'MULTIPLE_DOCS' ? 'a second YAML document starts' : slip.message
    throw report(file, lineCounter, [{ offset: slip.pos[0], message }])
  }
  const result = schema.safeParse(plainData(file, document))
  if (result.success) return result.data
  const mistakes = result.error.issues.map(({ path, message }) => ({
    offset: offsetOf(document, path),
    message: path.length > 0 ? `${settingName(path)}: ${message}` : message,
  }))
  throw report(file, lineCounter, mistakes)
}

function badFile(file: string, cause: string): InputError {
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

/** Drops a byte-order mark. Windows PowerShell writes UTF-16 with one. */
function decode(file: string, bytes: Buffer): string {
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8'
  try {
    // The parser ends no line at a lone CR, so a first comment would swallow the whole file.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r(?!\n)/g, '\n')
  } catch {
    throw badFile(file, 'is not UTF-8 text: save it with that encoding')
  }
}

function plainData(file: string, document: Document): unknown {
  try {
    return document.toJS()
  } catch (error) {
    // An alias that names no anchor, or aliases that multiply without end.
    throw badFile(file, (error as Error).message)
  }
}

/** Where the setting is written or, if it is missing, the section that should hold it. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  let node: unknown = document.contents
  let offset = document.contents?.range?.[0] ?? 0
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && key.value === step)
      : undefined
    node = isSeq(node) ? node.items[Number(step)] : pair?.value
    const written = pair?.key ?? node
    if (isNode(written)) offset = written.range?.[0] ?? offset
  }
  return offset
}

/** `families.lot`: the line already tells which item of a list is meant. */
function settingName(path: readonly PropertyKey[]): string {
  return path.flatMap((step) => (typeof step === 'string' ? step.slice(0, 80) : [])).join('.')
}

function report(file: string, lineCounter: LineCounter, mistakes: Mistake[]): InputError {
  const lines = mistakes
    .toSorted((a, b) => a.offset - b.offset)
    .slice(0, MAX_MISTAKES_SHOWN)
    .map(({ offset, message }) => `${file}, line ${lineCounter.linePos(offset).line}: ${message}`)
  if (mistakes.length > lines.length) lines.push(`and ${mistakes.length - lines.length} more`)
  return new InputError(lines.map(printable).join('\n'))
}
