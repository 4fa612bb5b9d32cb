// Turns a route's schema into flags, and what was typed back into the route's input.
import { type Command, InvalidArgumentError, Option } from 'commander'
import {
  fieldsOf,
  fromText,
  type JsonSchema,
  pathParameters,
  plainSchema,
  writtenSchema,
} from '../../gateway/api/input.js'
import type { Route } from '../../gateway/api/route.js'
import { readPasswordFile } from './files.js'

export type Input = Record<string, unknown>

/** A password in a command line would show in the list of processes. */
function isPassword(name: string, { type }: JsonSchema): boolean {
  return type === 'string' && /password$/i.test(name)
}

export function flagOf(name: string, field: JsonSchema): string {
  const words = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
  if (!isPassword(name, field)) return `--${words}`
  return name === 'password' ? '--new-password-file' : `--${words}-file`
}

function itemOf(field: JsonSchema): JsonSchema {
  return field.type === 'array' ? plainSchema(field.items as JsonSchema) : field
}

function isStructured(item: JsonSchema): boolean {
  const choices = item.anyOf ?? item.oneOf ?? [item]
  return choices.some(({ type }) => type === 'object' || type === 'array')
}

function placeholder(name: string, field: JsonSchema): string {
  const item = itemOf(field)
  if (item.type === 'boolean') return '[true|false]'
  if (isPassword(name, field)) return '<file>'
  if (isStructured(item)) return '<json>'
  if (item.format) return `<${item.format.replace('market-', '')}>`
  return item.type === 'integer' ? '<n>' : item.enum ? '<word>' : '<text>'
}

function helpOf(field: JsonSchema, isRequired: boolean): string {
  const { enum: words, properties } = itemOf(field)
  return [
    field.description,
    words && `one of ${words.join(', ')}`,
    properties && `with ${Object.keys(properties).join(', ')}`,
    field.type === 'array' && 'repeat it for several',
    field.default !== undefined && `default: ${JSON.stringify(field.default)}`,
    isRequired && 'required',
  ]
    .filter(Boolean)
    .join('; ')
}

function valueOf(text: string, item: JsonSchema): unknown {
  if (!isStructured(item)) return fromText(text, item)
  try {
    return JSON.parse(text)
  } catch {
    throw new InvalidArgumentError('Write it as JSON.')
  }
}

/** Adds a flag for each field. Gives the input, which fills as the command line is parsed. */
export function addInputFlags(command: Command, route: Route): Input {
  const input: Input = {}
  const schema = writtenSchema(route.input)
  for (const [name, field] of fieldsOf(schema)) {
    if (route.imports && name === 'rows') continue
    const isRequired = schema.required?.includes(name) ?? false
    const take = (text: string): void => {
      const value = isPassword(name, field) ? readPasswordFile(text) : valueOf(text, itemOf(field))
      const earlier = (input[name] ?? []) as unknown[]
      input[name] = field.type === 'array' ? earlier.concat(text === '' ? [] : value) : value
    }
    const flags = `${flagOf(name, field)} ${placeholder(name, field)}`
    const option = new Option(flags, helpOf(field, isRequired)).argParser(take)
    command.addOption(option.optional ? option.preset('true') : option)
    if (pathParameters(route).includes(name) && !route.imports) {
      command.argument(`[${name}]`, `short for ${flagOf(name, field)}`, take)
    }
  }
  return input
}

function forShell(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  return /^[\w.:@/+-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`
}

/** The route's example, as arguments. */
export function exampleArguments(route: Route): string[] {
  return [...fieldsOf(writtenSchema(route.input))].flatMap(([name, field]) => {
    const value = route.example[name]
    if (value === undefined || value === null) return []
    if (route.imports && name === 'rows') return ['rows.csv']
    if (isPassword(name, field)) return [flagOf(name, field), 'password.txt']
    return [value].flat().flatMap((item) => [flagOf(name, field), forShell(item)])
  })
}

/** The example of a route that imports, as a file's lines. */
export function exampleTable({ example }: Route): string[] {
  const rows = example.rows as Input[]
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))]
  const cell = (value: unknown): string => {
    const text = [value ?? ''].flat().join('|')
    return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  }
  const lines = [columns, ...rows.map((row) => columns.map((column) => cell(row[column])))]
  return lines.map((cells) => cells.join(','))
}
