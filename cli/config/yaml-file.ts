import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml'
import type { z } from 'zod'
import { InputError } from '../../proto/input-error.js'
import { sameName } from '../../proto/nearest-name.js'
import { printable } from '../table.js'
import { badFile, readFileText } from './file-text.js'

const MAX_MISTAKES_SHOWN = 10

/** Where the parser's own words would not help. */
const SLIPS: Readonly<Record<string, string | undefined>> = {
  MULTIPLE_DOCS: 'a second YAML document starts',
  TAB_AS_INDENT: 'the line is indented with a tab; YAML allows only spaces there',
  DUPLICATE_KEY: 'this setting is given twice',
}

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
  const document = parseDocument(readFileText(file), {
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
    const message = SLIPS[slip.code] ?? slip.message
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
      ? node.items.findLast(({ key }) => isScalar(key) && sameName(String(key.value), String(step)))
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
