import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Validator } from '@seriousme/openapi-schema-validator'
import fc from 'fast-check'
import t from 'tap'
import { exampleTable } from '../../../cli/admin/help.js'
import { readUpload } from '../../../gateway/api/upload/read-upload.js'
import { ROUTES } from '../../../gateway/api/routes.js'
import { apiAs } from '../../support/api.js'
import { startSandbox } from '../../support/server.js'
import { WHO_MAY } from './who-may.js'

t.setTimeout(180_000)

const config = join(t.testdir(), 'market.yaml')
writeFileSync(
  config,
  `agents: [{ name: ALFA }, { name: BETA }]
logins:
  - { name: O, role: operator }
  - { name: A, role: agent, agents: [ALFA] }
  - { name: B, role: broker }
  - { name: T, role: technical_manager }
  - { name: C, role: ccp }
  - { name: o, role: operator, readOnly: true }
  - { name: a, role: agent, agents: [ALFA], readOnly: true }
`,
)
const server = await startSandbox(t, '--config', config, '--durability', 'os')
const callers = { '-': await apiAs(server) }
for (const login of 'OABTCoa') callers[login] = await apiAs(server, login)

function send(api, { method, path }, input) {
  const names = [...path.matchAll(/:(\w+)/g)].map(([, name]) => name)
  const url = path.replace(/:(\w+)/g, (_, name) =>
    encodeURIComponent(`${input[name]}`.toWellFormed()),
  )
  const rest = Object.entries(input).filter(([name]) => !names.includes(name))
  if (method === 'POST' || method === 'PUT')
    return api.request(method, url, Object.fromEntries(rest))
  const pairs = rest.flatMap(([name, value]) => [value].flat().map((item) => [name, `${item}`]))
  return api.request(method, `${url}?${new URLSearchParams(pairs)}`)
}

const nameOf = ({ method, path }) => `${method} ${path}`

t.test('every example passes its schema, and a table of it reads the same', async (t) => {
  for (const route of ROUTES) {
    const { data, error } = route.input.safeParse(route.example)
    t.equal(error, undefined, nameOf(route))
    if (!route.imports) continue
    const { rows, ...rest } = route.example
    const upload = await readUpload(route, Buffer.from(exampleTable(route).join('\n')), rest)
    t.same(upload, { input: data, lines: rows.map((_, at) => at + 2) }, nameOf(route))
  }
})

t.test('the OpenAPI document is valid and has every route', async (t) => {
  const document = await callers['-'].get('/v1/openapi.json')
  t.same(await new Validator().validate(structuredClone(document)), { valid: true })
  const listed = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((verb) => `${verb.toUpperCase()} ${path.replace(/{(\w+)}/g, ':$1')}`),
  )
  const frontDoor = ['POST /v1/tokens', 'GET /v1/me', 'GET /v1/openapi.json']
  t.same(listed.sort(), [...ROUTES.map(nameOf), ...frontDoor].sort())
})

t.test('every route admits exactly whom it should', async (t) => {
  t.same(ROUTES.map(nameOf).sort(), Object.keys(WHO_MAY).sort(), 'who-may.ts has every route')
  for (const route of ROUTES) {
    let admitted = ''
    for (const [who, api] of Object.entries(callers)) {
      // With an input that no route takes, whoever is admitted changes nothing.
      const { status } = await send(api, route, { ...route.example, noSuchField: 1 })
      if (status === 400) admitted += who
      else if (status !== (who === '-' ? 401 : 403)) t.fail(`${nameOf(route)} as ${who}: ${status}`)
    }
    t.equal(admitted, WHO_MAY[nameOf(route)], nameOf(route))
  }
})

const ODD_VALUES = [
  ...[undefined, null, true, false, 0, 1, -1, 0.5, 1e9, 2 ** 53 - 1, [], {}, [[]], [null]],
  ...['', ' ', '__proto__', 'constructor', 'ALFA', 'BETA', 'ñ\u0001', '\ud800', 'x'.repeat(300)],
  ...[
    '0',
    '0.001',
    '-5.00',
    '99999.999',
    '99999999999.99',
    'GMES 2703',
    'GYES 28',
    '00:00',
    '23:59',
  ],
  ...[
    '2000-01-01',
    '2027-01-12',
    '2027-01-13',
    '2099-12-31',
    '2027-01-12 10:30',
    '2027-01-12 17:59',
  ],
]

/** Replaces one value, somewhere inside. */
function mutated(value, [choice, ...choices], odd) {
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : []
  if (keys.length === 0 || choice === undefined) return odd
  const key = keys[choice % keys.length]
  const copy = Array.isArray(value) ? [...value] : { ...value }
  return Object.assign(copy, { [key]: mutated(value[key], choices, odd) })
}

t.test('no example, whole or mutated, gets a 500 or stops the venue', async (t) => {
  const mutation = fc.tuple(fc.array(fc.nat(), { minLength: 1, maxLength: 4 }), fc.nat())
  const failures = []
  for (const [seed, route] of ROUTES.entries()) {
    const fields = Object.keys(route.input.shape)
    const changed = fc
      .sample(mutation, { seed, numRuns: fields.length > 0 ? 20 : 0 })
      .map(([[first, ...path], odd]) => {
        const field = fields[first % fields.length]
        const value = mutated(route.example[field], path, ODD_VALUES[odd % ODD_VALUES.length])
        return { ...route.example, [field]: value }
      })
    const allowed = [...(WHO_MAY[nameOf(route)] ?? 'O')]
    const attempts = [
      ...allowed.map((who) => [who, route.example]),
      ...changed.map((input, at) => [allowed[at % allowed.length], input]),
    ]
    await Promise.all(
      attempts.map(async ([who, input]) => {
        const { status } = await send(callers[who], route, input).catch(() => ({ status: 599 }))
        if (status >= 500) failures.push(`${nameOf(route)} as ${who}: ${JSON.stringify(input)}`)
      }),
    )
  }
  t.same(failures.slice(0, 10), [], server.log().match(/.*"level":[56]0.*/)?.[0])
  t.equal(await server.stop(), 0)
})
