// Each part of the public surface as it now stands, read from the code that serves it.
import { readdirSync, readFileSync } from 'node:fs'
import protobuf from 'protobufjs'
import { adminProgram } from '../../cli/admin/program.js'
import { createProgram } from '../../cli/program.js'
import { OPERATIONS } from '../../core/operations/registry.js'
import { REFUSAL_REASONS } from '../../core/refusals.js'
import { MsgType } from '../../gateway/fix/codes.js'
import * as Tag from '../../proto/fix/tags.js'
import { walk } from '../support/command-line.js'
import { client } from './client.js'
import { files } from './files.js'
import { printed } from './printed.js'
import { routes } from './routes.js'

const choicesOf = ({ argChoices }) => (argChoices ? `=${argChoices.join('|')}` : '')

function flag(option) {
  const value = option.required || option.optional ? ':value' : ''
  return `${option.long}${option.mandatory ? '' : '?'}${value}${choicesOf(option)}`
}

function commands() {
  const all = [...walk(createProgram()), ...walk(adminProgram())]
  return new Map(
    all.map(({ name, command }) => [
      `${name} takes`,
      [
        ...command.registeredArguments.map(
          (each, at) => `${at + 1}${each.required ? '' : '?'}${choicesOf(each)}`,
        ),
        ...command.options.map(flag),
      ],
    ]),
  )
}

function wire() {
  const schema = readFileSync('proto/wire/cierzo.proto', 'utf8')
  const { root, package: name } = protobuf.parse(schema, { keepCase: true })
  const field = ({ name, id, type, repeated, partOf }) => {
    const group = partOf === null ? '' : partOf.isProto3Optional ? '?' : `(${partOf.name})`
    return `${name}${group}:${id},${repeated ? '[]' : ''}${type}`
  }
  return new Map(
    root
      .lookup(name)
      .nestedArray.map(({ fullName, values, fieldsArray }) => [
        fullName.slice(1),
        values ? Object.entries(values).map((pair) => pair.join(':')) : fieldsArray.map(field),
      ]),
  )
}

function fix() {
  const sources = readdirSync('gateway/fix', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(`gateway/fix/${file}`, 'utf8'))
  const used = new Set(sources.join().match(/(?<=\bTag\.)\w+/g))
  const tags = Object.entries(Tag).filter(([name, tag]) => used.has(name) && tag < 5000)
  const custom = Tag.CUSTOM_FIELDS.map(({ tag, format, messages }) => [
    `custom tag ${tag}`,
    [Object.keys(Tag).find((name) => Tag[name] === tag), format, `in=${messages.join('|')}`],
  ])
  return new Map([
    ['messages', Object.entries(MsgType).map((pair) => pair.join(':'))],
    ['standard tags read or written', tags.map((pair) => pair.join(':'))],
    ...custom,
  ])
}

function words() {
  return new Map([
    ['refusals', [...REFUSAL_REASONS]],
    ['operations in the audit trail', Object.keys(OPERATIONS).sort()],
  ])
}

export const PARTS = { client, commands, routes, wire, fix, words, files, printed }
