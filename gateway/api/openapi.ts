import { z } from 'zod'
import { accessAnswer, tokenAnswer, tokenRequest } from '../http/tokens.js'
import { hasBody, type JsonSchema, pathParameters, writtenSchema } from './input.js'
import { RETRY_KEY } from './retry-key.js'
import type { Route } from './route.js'

const refusal = z.object({
  reason: z.string().describe('a word for programs, such as bad_request or not_found'),
  message: z.string().describe('a sentence for people'),
  field: z.string().optional(),
  row: z.int().optional().describe('counts the items of rows from 0'),
  errors: z
    .array(
      z.object({
        sheet: z.string().optional().describe('in a workbook, whose rows are the lines'),
        line: z.int().optional(),
        column: z.string().optional(),
        message: z.string(),
      }),
    )
    .optional()
    .describe('the faults of an uploaded file'),
})

const RETRY_HEADER = {
  name: 'Idempotency-Key',
  in: 'header',
  description: 'A request that is sent again with the same key takes effect once.',
  schema: { type: 'string', pattern: RETRY_KEY.source },
}

const UNITS =
  'Unless a field says otherwise: a price is in EUR/MWh, an amount in euros, a quantity in MWh ' +
  'for each day of delivery, and a volume or energy in MWh.'

const TOKEN = [{ token: [] }]

function asJson(schema: object, example?: unknown): object {
  return { 'application/json': { schema, example } }
}

function responses(output: z.ZodType, file?: string): object {
  const content = file ? { [file]: { schema: { type: 'string' } } } : asJson(writtenSchema(output))
  return {
    200: { description: 'Done, and durable.', content },
    default: { $ref: '#/components/responses/Refusal' },
  }
}

function without<Value>(fields: Record<string, Value>, names: string[]): Record<string, Value> {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)))
}

function parametersOf(route: Route, { properties = {}, required = [] }: JsonSchema): object[] {
  const inPath = pathParameters(route)
  const parameters = Object.entries(properties).flatMap(([name, schema]): object[] => {
    const shared = { name, schema, example: route.example[name] }
    if (inPath.includes(name)) return [{ ...shared, in: 'path', required: true }]
    if (!hasBody(route.method))
      return [{ ...shared, in: 'query', required: required.includes(name) }]
    const besideFile = route.imports && name !== 'rows'
    return besideFile ? [{ ...shared, in: 'query', description: 'Only with a file.' }] : []
  })
  return route.method === 'GET' ? parameters : [...parameters, RETRY_HEADER]
}

function bodyOf(route: Route, input: JsonSchema): object {
  const inPath = pathParameters(route)
  const properties = without(input.properties ?? {}, inPath)
  const required = input.required?.filter((name) => !inPath.includes(name)) ?? []
  const json = asJson({ ...input, properties, required }, without(route.example, inPath))
  const description = 'A table, as CSV or .xlsx, with a column for each field of a row.'
  const file = route.imports ? { 'text/csv': { schema: { type: 'string', description } } } : {}
  return { required: required.length > 0, content: { ...json, ...file } }
}

function operationOf(route: Route): object {
  const { command, summary, roles } = route
  const input = writtenSchema(route.input)
  const openTo = roles === 'public' ? 'anyone' : roles.join(', ')
  return {
    operationId: command.replace(/[ -](\w)/g, (_match, letter: string) => letter.toUpperCase()),
    tags: [command.split(' ')[0]],
    summary,
    description: `Open to: ${openTo}. From a terminal: \`cierzo admin ${command}\`.`,
    security: roles === 'public' ? [{}, ...TOKEN] : TOKEN,
    parameters: parametersOf(route, input),
    requestBody: hasBody(route.method) ? bodyOf(route, input) : undefined,
    responses: responses(route.output, route.file),
  }
}

/** The routes that have no command of `cierzo admin`. */
function frontDoorPaths(): Record<string, object> {
  const entry = (operationId: string, summary: string, output: z.ZodType): object => ({
    operationId,
    tags: ['access'],
    summary,
    security: [],
    responses: responses(output),
  })
  const requestBody = { required: true, content: asJson(writtenSchema(tokenRequest)) }
  return {
    '/v1/tokens': { post: { ...entry('token', 'log in, for a token', tokenAnswer), requestBody } },
    '/v1/me': {
      get: { ...entry('me', 'show whose token this is', accessAnswer), security: TOKEN },
    },
    '/v1/openapi.json': { get: entry('openApi', 'give this document', z.looseObject({})) },
  }
}

/** The API's description, made from the schemas that check its requests and write its answers. */
export function openApiDocument(routes: readonly Route[]): object {
  const paths = frontDoorPaths()
  for (const route of routes) {
    const path = route.path.replace(/:(\w+)/g, '{$1}')
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(route) }
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Cierzo',
      version: '1',
      description: UNITS,
      license: { name: 'MIT', identifier: 'MIT' },
    },
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      responses: { Refusal: { description: 'Refused.', content: asJson(writtenSchema(refusal)) } },
    },
  }
}
