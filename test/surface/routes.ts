import { writtenSchema } from '../../gateway/api/input.js'
import { ROUTES } from '../../gateway/api/routes.js'
import { accessAnswer, tokenAnswer, tokenRequest } from '../../gateway/http/tokens.js'
import { either } from './record.js'

/** An object's fields go on a line of their own, under the path that leads to it. */
function typeOf(schema, path, lines) {
  if (schema.anyOf) return either(schema.anyOf.map((each) => typeOf(each, path, lines)))
  if (schema.type === 'array') return `[]${typeOf(schema.items, `${path}[]`, lines)}`
  if (schema.enum) return `word=${schema.enum.join('|')}`
  if (schema.properties) addFields(schema, path, lines)
  return schema.format ?? either([schema.type ?? 'any'].flat())
}

function addFields({ properties = {}, required = [] }, path, lines) {
  const facts = Object.entries(properties).map(([name, field]) => {
    const usual = field.default === undefined ? '' : `(${JSON.stringify(field.default)})`
    const type = typeOf(field, `${path} ${name}`, lines)
    return `${name}${required.includes(name) ? '' : '?'}${usual}:${type}`
  })
  lines.set(path, facts)
}

export function routes() {
  const lines = new Map()
  for (const { method, path, roles, input, output, file } of ROUTES) {
    const route = `${method} ${path}`
    lines.set(route, [`roles=${[roles].flat().join('|')}`, ...(file ? [`file:${file}`] : [])])
    addFields(writtenSchema(input), `${route} takes`, lines)
    if (!file) addFields(writtenSchema(output), `${route} gives`, lines)
  }
  addFields(writtenSchema(tokenRequest), 'POST /v1/tokens takes', lines)
  addFields(writtenSchema(tokenAnswer), 'POST /v1/tokens gives', lines)
  addFields(writtenSchema(accessAnswer), 'GET /v1/me gives', lines)
  return lines
}
