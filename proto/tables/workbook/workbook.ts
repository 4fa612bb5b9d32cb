// The parts of a workbook that its sheets rest on (ECMA-376, Part 1, §18).
import { InputError } from '../../input-error.js'
import { type Archive, type Attributes, damaged } from './archive.js'
import { type CellContext, type NumberFormat, numberFormat } from './cell-values.js'

/** Each is opened in the search for the table. */
const MOST_SHEETS = 1000

export interface Sheet {
  readonly name: string
  readonly part: string
  readonly hidden: boolean
}

export interface Workbook extends CellContext {
  readonly archive: Archive
  readonly sheets: readonly Sheet[]
}

interface Link {
  readonly type: string
  readonly part: string
}

export async function openWorkbook(archive: Archive): Promise<Workbook> {
  const main = partOf(await linksOf(archive, ''), 'officeDocument')
  if (!main?.endsWith('.xml')) throw otherFormat(archive, main)
  const links = await linksOf(archive, main)
  const sheets: Sheet[] = []
  let from1904 = false
  let uncalculated = false
  await archive.read(main, {
    open(name, attributes, parent) {
      if (name === 'workbookPr' && parent === 'workbook') from1904 = isSet(attributes.date1904)
      if (name === 'calcPr') uncalculated = isSet(attributes.fullCalcOnLoad)
      if (name !== 'sheet') return
      const link = links.get(linkId(attributes))
      if (!link) throw damaged(archive.file)
      const { name: title = '', state = 'visible' } = attributes
      if (link.type !== 'worksheet') return
      sheets.push({ name: title, part: link.part, hidden: state !== 'visible' })
    },
  })
  if (sheets.length === 0) throw otherFormat(archive)
  if (sheets.length > MOST_SHEETS) {
    throw new InputError(
      `${archive.file} has over ${MOST_SHEETS} sheets; save the one meant as CSV`,
    )
  }
  const strings = await readStrings(archive, partOf(links, 'sharedStrings'))
  const formats = await readFormats(archive, partOf(links, 'styles'))
  return { archive, sheets, strings, formats, from1904, uncalculated }
}

function otherFormat(archive: Archive, main?: string): InputError {
  let kind = 'a zip archive but no .xlsx workbook'
  if (main?.endsWith('.bin')) kind = 'a binary .xlsb workbook'
  if (archive.has('content.xml')) kind = 'an OpenDocument file, such as .ods'
  return new InputError(`${archive.file} is ${kind}; save the sheet as .xlsx or as CSV`)
}

function isSet(value: string | undefined): boolean {
  return value === '1' || value === 'true'
}

function linkId(attributes: Attributes): string {
  return Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? ''
}

function partOf(links: ReadonlyMap<string, Link>, type: string): string | undefined {
  return [...links.values()].find((link) => link.type === type)?.part
}

/** The parts that `from` refers to, by their ids. */
async function linksOf(archive: Archive, from: string): Promise<Map<string, Link>> {
  const links = new Map<string, Link>()
  const list = resolve(`_rels/${lastStep(from)}.rels`, from)
  if (!archive.has(list)) return links
  await archive.read(list, {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return
      links.set(Id, { type: lastStep(Type), part: resolve(Target, from) })
    },
  })
  return links
}

function lastStep(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** The part that `target` names, seen from the part `from`. */
function resolve(target: string, from: string): string {
  const steps = target.startsWith('/') ? [] : from.split('/').slice(0, -1)
  for (const step of target.split('/')) {
    if (step === '..') steps.pop()
    else if (step !== '' && step !== '.') steps.push(step)
  }
  return steps.join('/')
}

async function readStrings(archive: Archive, part: string | undefined): Promise<string[]> {
  const strings: string[] = []
  if (part === undefined || !archive.has(part)) return strings
  await archive.read(part, {
    open(name) {
      if (name === 'si') strings.push('')
    },
    text(text, element, parent) {
      if (isCellText(element, parent)) strings[strings.length - 1] += text
    },
  })
  return strings
}

/** Rich text comes in several runs. A guide to pronunciation is no part of it. */
export function isCellText(element: string | undefined, parent: string | undefined): boolean {
  return element === 't' && parent !== 'rPh'
}

async function readFormats(archive: Archive, part: string | undefined): Promise<NumberFormat[]> {
  if (part === undefined) return []
  const codes = new Map<number, string>()
  const styles: number[] = []
  await archive.read(part, {
    open(name, { numFmtId = '0', formatCode = '' }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') codes.set(Number(numFmtId), formatCode)
      if (name === 'xf' && parent === 'cellXfs') styles.push(Number(numFmtId))
    },
  })
  const formats = new Map([...new Set(styles)].map((id) => [id, numberFormat(id, codes.get(id))]))
  return styles.map((id) => formats.get(id) ?? 'plain')
}
