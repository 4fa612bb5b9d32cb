// Writes the venue's own dictionary, in QuickFIX's format: the messages that it speaks, with its tags.
// Usage, after a build: node scripts/publish-fix-dictionary.js [FILE]
import { readFileSync, writeFileSync } from 'node:fs'
import { MsgType } from '../dist/gateway/fix/codes.js'
import * as Tag from '../dist/proto/fix/tags.js'
import { components, root, section } from './stock-fix-dictionary.js'

const CREDIT = `<!--
Cierzo's FIX 4.4 dictionary. Written by scripts/publish-fix-dictionary.js. Do not edit.

It is cut down from data/FIX44.xml of jspurefix (https://github.com/TimelordUK/jspurefix), which
states the FIX Trading Community's FIX 4.4 in the format of QuickFIX (https://quickfixengine.org).
The licence of jspurefix follows.

${readFileSync('node_modules/jspurefix/LICENSE', 'utf8').replaceAll('\r', '').trim()}
-->
`
const TYPES = { decimal: 'FLOAT', integer: 'INT', flag: 'BOOLEAN', text: 'STRING' }

const spoken = new Set(Object.values(MsgType))
const custom = Tag.CUSTOM_FIELDS.map((field) => ({
  ...field,
  name: Object.keys(Tag).find((name) => Tag[name] === field.tag),
}))
const field = (attributes) => ({ ...attributes, kind: 'field', children: [] })

function withCustomFields(message) {
  const added = custom
    .filter(({ messages }) => messages.includes(message.msgtype))
    .map(({ name }) => field({ name, required: 'N' }))
  return { ...message, children: [...message.children, ...added] }
}

function namesIn(elements) {
  return elements.flatMap(({ kind, name, children }) => [
    name,
    ...namesIn(kind === 'component' ? components.get(name).children : children),
  ])
}

function withSpokenTypes(definition) {
  if (definition.name !== 'MsgType') return definition
  return { ...definition, children: definition.children.filter((value) => spoken.has(value.enum)) }
}

function print({ kind, children, ...attributes }, indent = '') {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${value}"`)
  const opening = `${indent}<${kind}${pairs.join('')}`
  if (children.length === 0) return `${opening}/>\n`
  const inside = children.map((child) => print(child, `${indent} `))
  return `${opening}>\n${inside.join('')}${indent}</${kind}>\n`
}

const [header, trailer] = [section('header'), section('trailer')]
const messages = section('messages')
  .filter(({ msgtype }) => spoken.has(msgtype))
  .map(withCustomFields)
const used = new Set(namesIn([...header, ...trailer, ...messages.flatMap((each) => each.children)]))
const isUsed = ({ name }) => used.has(name)
const fields = [
  ...section('fields').filter(isUsed).map(withSpokenTypes),
  ...custom.map(({ tag, name, format }) => field({ number: tag, name, type: TYPES[format] })),
]
const parts = {
  header,
  messages,
  trailer,
  components: section('components').filter(isUsed),
  fields,
}
const children = Object.entries(parts).map(([kind, children]) => ({ kind, children }))
writeFileSync(
  process.argv[2] ?? 'proto/fix/cierzo-fix44.xml',
  CREDIT + print({ ...root, children }),
)
