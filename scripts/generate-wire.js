// Writes proto/wire/generated/ from proto/wire/cierzo.proto. With --check it only compares.
import { readFileSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import protobuf from 'protobufjs'
import pbjs from 'protobufjs-cli/pbjs.js'

const SCHEMA = 'proto/wire/cierzo.proto'
const HEADER = '// Generated from cierzo.proto by scripts/generate-wire.js. Do not edit.\n'
const UNUSED = ['create', 'verify', 'convert', 'delimited', 'service', 'typeurl', 'comments']
const SCALARS = { string: 'string', bool: 'boolean' }

/**
 * Left alone, 64-bit fields decode to Long objects. The library's switch for that is global, and
 * would change the other protobuf code of whoever imports our client.
 */
async function codec() {
  const flags = ['-t', 'static-module', '-w', 'esm', ...UNUSED.map((part) => `--no-${part}`)]
  const code = await promisify(pbjs.main)([...flags, SCHEMA])
  const plain = code
    .replace(/^\/\*eslint.*\n/, '')
    .replace(/^const \$root = .*$/m, 'const $root = {};')
    .replace('export const cierzo =', 'export const cierzo: unknown =')
    .replaceAll(/\$util\.Long \? \$util\.Long\.fromBits\(0,0,\w+\) : 0/g, '0')
    .replaceAll(/reader\.[su]int64\(\)/g, '$$number($&)')
    .replaceAll(/^ +/gm, (indent) => ' '.repeat(indent.length / 4))
  const toNumber =
    'const $number = (value) => typeof value === "number" ? value : value.toNumber();'
  return `${HEADER}// @ts-nocheck\n${plain}\n${toNumber}\n`
}

function comment({ comment: text }, indent = '') {
  return text ? `${indent}/** ${text.replaceAll('\n', ' ')} */\n` : ''
}

function declareField(field) {
  const type = field.resolvedType?.name ?? SCALARS[field.type] ?? 'number'
  const mayBeAbsent = field.partOf || field.resolvedType instanceof protobuf.Type
  const form = field.repeated ? `: ${type}[]` : mayBeAbsent ? `?: ${type} | null` : `: ${type}`
  return `${comment(field, '  ')}  ${field.name}${form}\n`
}

function declareMessage(type) {
  const choices = type.oneofsArray
    .filter(({ name }) => !name.startsWith('_'))
    .map(({ name, oneof }) => `  readonly ${name}?: '${oneof.join("' | '")}'\n`)
  const members = [...type.fieldsArray.map(declareField), ...choices].join('')
  return `export interface ${type.name} {\n${members}}\n`
}

function declareEnum({ name, values }) {
  const members = Object.entries(values).map(([word, number]) => `  ${word} = ${number},\n`)
  return `export enum ${name} {\n${members.join('')}}\n`
}

function types() {
  const { root } = protobuf.parse(readFileSync(SCHEMA, 'utf8'), { alternateCommentMode: true })
  const declarations = root
    .resolveAll()
    .lookup('cierzo.v1')
    .nestedArray.map((item) => comment(item) + (item.values ? declareEnum : declareMessage)(item))
  return [HEADER, ...declarations].join('\n')
}

for (const [name, text] of Object.entries({ codec: await codec(), messages: types() })) {
  const path = `proto/wire/generated/${name}.ts`
  if (!process.argv.includes('--check')) writeFileSync(path, text)
  else if (readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is out of date. Run node scripts/generate-wire.js.`)
    process.exitCode = 1
  }
}
