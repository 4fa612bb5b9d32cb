import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import { errorOf } from './refusal.js'
import type { Route } from './route.js'

export type JsonSchema = z.core.JSONSchema.JSONSchema

/** The schema of what a client writes or reads. */
export function writtenSchema(schema: z.ZodType): JsonSchema {
  const { $schema: _dialect, ...written } = z.toJSONSchema(schema, { io: 'input' })
  return written
}

/** A field's schema, less the choice of `null`. */
export function plainSchema(schema: JsonSchema | boolean | undefined): JsonSchema {
  if (typeof schema !== 'object') return {}
  const choices = schema.anyOf?.filter(({ type }) => type !== 'null')
  return choices?.length === 1 ? { ...choices[0], ...schema } : schema
}

/** The schema of an object's every field, by name. */
export function fieldsOf({ properties = {} }: JsonSchema): Map<string, JsonSchema> {
  return new Map(Object.entries(properties).map(([name, field]) => [name, plainSchema(field)]))
}

/** A path, a query and a command line hold only text. What does not fit is left for zod to name. */
export function fromText(value: unknown, field: JsonSchema | boolean | undefined): unknown {
  const schema = plainSchema(field)
  if (schema.type === 'array') {
    return [value].flat().map((item) => fromText(item, schema.items as JsonSchema))
  }
  if (typeof value !== 'string') return value
  if (schema.type === 'integer' && /^-?\d{1,15}$/.test(value)) return Number(value)
  if (schema.type === 'boolean' && /^(true|false)$/.test(value)) return value === 'true'
  return value
}

export function hasBody(method: Route['method']): boolean {
  return method === 'POST' || method === 'PUT'
}

export function pathParameters({ path }: Route): string[] {
  return [...path.matchAll(/:(\w+)/g)].map(([, name]) => name)
}

/** Gives the function that gathers a request's input, as yet unchecked. */
export function inputGatherer({ method, input }: Route): (request: FastifyRequest) => object {
  const { properties = {} } = writtenSchema(input)
  const typed = (texts: unknown): object =>
    Object.fromEntries(
      Object.entries(texts ?? {}).map(([key, value]) => [key, fromText(value, properties[key])]),
    )
  return ({ params, query, body = {} }) => {
    if (!hasBody(method) || Buffer.isBuffer(body)) return { ...typed(query), ...typed(params) }
    if (typeof body !== 'object' || body === null || Array.isArray(body)) {
      throw errorOf({ reason: 'bad_request', message: 'The body must be a JSON object.' })
    }
    return { ...body, ...typed(params) }
  }
}

export function checkInput({ input }: Route, gathered: object): Record<string, unknown> {
  const result = input.safeParse(gathered)
  if (result.success) return result.data
  const [{ path, message }] = result.error.issues
  const row = path[0] === 'rows' && typeof path[1] === 'number' ? path[1] : undefined
  const field = path.slice(row === undefined ? 0 : 2).join('.') || undefined
  const named = field === undefined ? message : `${field}: ${message}`
  throw errorOf({ reason: 'bad_request', message: named, row, field })
}
