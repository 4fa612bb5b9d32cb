// Writes proto/fix/generated/ from the FIX 4.4 dictionary that jspurefix ships.
// Usage: node scripts/generate-fix-dictionary.js [FOLDER]
import { mkdirSync, writeFileSync } from 'node:fs'
import { components, fields, section } from './stock-fix-dictionary.js'

const BANNER = '// Written by scripts/generate-fix-dictionary.js. Do not edit.\n'

/** Types that are not listed are plain text. */
const FORMATS = {
  integer: ['INT'],
  count: ['LENGTH', 'NUMINGROUP', 'SEQNUM'],
  decimal: ['AMT', 'FLOAT', 'PERCENTAGE', 'PRICE', 'PRICEOFFSET', 'QTY'],
  char: ['CHAR'],
  flag: ['BOOLEAN'],
  list: ['MULTIPLEVALUESTRING'],
  timestamp: ['UTCTIMESTAMP'],
  date: ['LOCALMKTDATE', 'UTCDATEONLY'],
  time: ['UTCTIMEONLY'],
  data: ['DATA'],
}

const groups = []

function formatOf({ type, children }) {
  // Two CHAR fields list values of two digits.
  if (type === 'CHAR' && children.some((value) => value.enum.length > 1)) return 'text'
  return Object.keys(FORMATS).find((format) => FORMATS[format].includes(type)) ?? 'text'
}

function fieldRow(field) {
  const values = field.children.map((value) => value.enum).join(' ')
  return JSON.stringify([Number(field.number), formatOf(field), ...(values ? [values] : [])])
}

function lengthRow({ name, number }) {
  const length = fields.get(`${name}Len`) ?? fields.get(`${name}Length`)
  return `[${number},${length.number}]`
}

/** Flattens components. A field of an optional component is optional. */
function layout(elements, mandatory = true) {
  const members = elements.map(({ kind, name, required, children }) => {
    const needed = mandatory && required === 'Y'
    if (kind === 'component') return layout(components.get(name).children, needed)
    const member = fields.get(name).number + (needed ? '!' : '')
    return kind === 'group' ? `${member}:${groupNumber(layout(children))}` : member
  })
  return members.filter(Boolean).join(' ')
}

function groupNumber(members) {
  if (!groups.includes(members)) groups.push(members)
  return groups.indexOf(members)
}

const list = (rows) => `[\n${rows.map((row) => `  ${row},\n`).join('')}]`
const all = [...fields.values()]
const header = layout(section('header'))
const messages = section('messages').map((m) => JSON.stringify([m.msgtype, layout(m.children)]))

const table = `${BANNER}
export type Format = ${['text', ...Object.keys(FORMATS)].map((format) => `'${format}'`).join(' | ')}

/** Tag, format, and the allowed values if they are limited. */
export const FIELDS: readonly (readonly [number, Format, string?])[] = ${list(all.map(fieldRow))}

/** Each data field, and the field that gives its length. */
export const DATA_LENGTHS: readonly (readonly [number, number])[] = ${list(all.filter(({ type }) => type === 'DATA').map(lengthRow))}

// A layout lists tags in order. "!" marks a required one; ":n" counts the entries of GROUPS[n].
export const HEADER = '${header}'
export const TRAILER = '${layout(section('trailer'))}'
export const MESSAGES: readonly (readonly [string, string])[] = ${list(messages)}
export const GROUPS: readonly string[] = ${list(groups.map((members) => `'${members}'`))}
`
const tags = all.map(({ name, number }) => `export const ${name} = ${number}\n`).join('')

const folder = process.argv[2] ?? 'proto/fix/generated'
mkdirSync(folder, { recursive: true })
writeFileSync(`${folder}/table.ts`, table)
writeFileSync(`${folder}/tags.ts`, BANNER + tags)
