// Turns a route's schema into flags, and what was typed back into the route's input.
import { type Command, InvalidArgumentError, Option } from 'commander'
import { formatDay } from '../../core/calendar/days.js'
import {
  fieldsOf,
  fromText,
  type JsonSchema,
  pathParameters,
  plainSchema,
  writtenSchema,
} from '../../gateway/api/input.js'
import type { Route } from '../../gateway/api/route.js'
import { dayFlag } from '../time-flags.js'

export type Input = Record<string, unknown>

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
}

function itemOf(field: JsonSchema): JsonSchema {
  return field.type === 'array' ? plainSchema(field.items as JsonSchema) : field
}

function isStructured(item: JsonSchema): boolean {
  const choices = item.anyOf ?? item.oneOf ?? [item]
  return choices.some(({ type }) => type === 'object' || type === 'array')
}

function placeholder(field: JsonSchema): string {
  const item = itemOf(field)
  if (item.type === 'boolean') return '[true|false]'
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

function valueOf(flag: string, text: string, item: JsonSchema): unknown {
  if (item.format === 'date') return formatDay(dayFlag(flag, text))
  if (!isStructured(item)) return fromText(text, item)
  try {
    return JSON.parse(text)
  } catch {
    throw new InvalidArgumentError('Write it as JSON.')
  }
}

/**
 * An empty value empties a list. What is being created has none to empty, so there it is likely an
 * unset variable, which would make a login that needs no certificate.
 */
function noItems({ command }: Route): [] {
  if (!command.endsWith(' create')) return []
  throw new InvalidArgumentError('Give it a value, or leave the flag out.')
}

/** Adds a flag for each field. Gives the input, which fills as the command line is parsed. */
export function addInputFlags(command: Command, route: Route): Input {
  const input: Input = {}
  const schema = writtenSchema(route.input)
  for (const [name, field] of fieldsOf(schema)) {
    if (route.imports && name === 'rows') continue
    const isRequired = schema.required?.includes(name) ?? false
    const take = (text: string): void => {
      const value = valueOf(flagOf(name), text, itemOf(field))
      const earlier = (input[name] ?? []) as unknown[]
      input[name] =
        field.type === 'array' ? earlier.concat(text === '' ? noItems(route) : value) : value
    }
    const flags = `${flagOf(name)} ${placeholder(field)}`
    const option = new Option(flags, helpOf(field, isRequired)).argParser(take)
    command.addOption(option.optional ? option.preset('true') : option)
    if (pathParameters(route).includes(name) && !route.imports) {
      command.argument(`[${name}]`, `short for ${flagOf(name)}`, take)
    }
  }
  return input
}
