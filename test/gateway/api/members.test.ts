import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import t from 'tap'
import { hashPassword } from '../../../gateway/front-door/passwords.js'
import { apiAs } from '../../support/api.js'
import { FixClient } from '../../support/fix-client.js'
import { memberRow } from '../../support/members.js'
import { startServer } from '../../support/server.js'

// Each password costs a deliberately slow hash.
t.setTimeout(120_000)

const directory = t.testdir()
const config = `${directory}/market.yaml`
const PASSWORD = 'first-operator'
writeFileSync(
  config,
  `agents: [{ name: LISTED, segments: [spot, futures], areas: [PVB], eic: 37Y701133MH0000P }]
logins: [{ name: root, role: operator, passwordHash: "${await hashPassword(PASSWORD)}" }]`,
)

function isStored(text) {
  const entries = readdirSync(`${directory}/data`, { recursive: true, withFileTypes: true })
  const files = entries.filter((entry) => entry.isFile())
  return files.some((file) =>
    readFileSync(`${file.parentPath ?? file.path}/${file.name}`).includes(text),
  )
}

t.test('a real market manages its members and logins with no file edit', async (t) => {
  t.setTimeout(120_000)
  let server = await startServer(t, '--config', config)
  let root = await apiAs(server, 'root', PASSWORD)
  const row = memberRow('ALFA', 1, { marketMaker: true })
  for (const bad of [
    { eic: '21Y000000000025H' },
    { iban: 'ES9121000418450200051333' },
    { taxRate: '-1' },
  ]) {
    t.match(await root.request('POST', '/v1/members', { rows: [{ ...row, ...bad }] }), {
      status: 400,
      body: { row: 0, field: Object.keys(bad)[0] },
    })
  }
  const table = [Object.keys(row), Object.values({ ...row, segments: 'spot,futures' })]
  const csv = table.map((cells) => cells.map((cell) => `"${cell}"`).join(',')).join('\n')
  t.same((await root.request('POST', '/v1/members', csv, { 'content-type': 'text/csv' })).body, {
    admitted: 1,
  })
  t.same((await (await apiAs(server)).get('/v1/agents?limit=1')).agents, [
    {
      agent: 'ALFA',
      legalName: 'ALFA, S.L.',
      eic: row.eic,
      segments: row.segments,
      marketMaker: true,
      liquidityProvider: false,
      ccp: false,
    },
  ])

  const create = () =>
    root.request(
      'POST',
      '/v1/logins',
      { login: 'alfa-1', agents: ['ALFA'] },
      { 'idempotency-key': 'k' },
    )
  const { password } = (await create()).body
  t.same((await create()).body, {
    login: 'alfa-1',
    role: 'agent',
    agents: ['ALFA'],
    readOnly: false,
    certificates: [],
    revoked: false,
    password: null,
  })
  t.notMatch(JSON.stringify(await root.get('/v1/logins')), /scrypt/)
  t.notOk(isStored(password))
  const alfa = await apiAs(server, 'alfa-1', password)
  t.equal((await alfa.request('GET', '/v1/members/LISTED')).status, 404)
  t.equal((await alfa.request('GET', '/v1/authorisations/37Y701133MH0000P')).status, 404)

  const notice = { eic: row.eic, area: 'TVB', level: 'full' }
  await root.post('/v1/authorisations', { rows: [notice] })
  t.match((await alfa.get(`/v1/authorisations/${row.eic}`)).authorisations, [
    { area: 'TVB', level: 'full', to: null },
  ])
  t.same((await root.get('/v1/authorisations/37Y701133MH0000P')).authorisations, [
    { area: 'PVB', level: 'full', from: null, to: null },
  ])

  const addContact = (name) =>
    alfa.request('POST', '/v1/members/ALFA/contacts', { name }, { 'idempotency-key': name[0] })
  const { id, change } = (await addContact('Erased-Person')).body
  await addContact('Erased-Person')
  await addContact('Kept-Person')
  await root.post(`/v1/changes/${id}/decide`, { accept: true })
  t.match((await alfa.get('/v1/members/ALFA/contacts')).contacts, [
    { name: 'Erased-Person', accepted: true },
    { name: 'Kept-Person', accepted: false },
  ])
  await root.delete(`/v1/members/ALFA/contacts/${change.addContact}`)
  t.same(['Erased-Person', 'Kept-Person'].map(isStored), [false, true])

  const client = await FixClient.connect(server.fixPort, 'alfa-1')
  t.teardown(() => client.close())
  t.match(await client.logon(`554=${password}`), { 35: 'A' })
  const renewed = await root.post('/v1/logins/alfa-1/password', {})
  let message = await client.next()
  while (message[35] !== '5') message = await client.next()
  t.match(message[58], /login has changed/)
  t.equal((await alfa.request('GET', '/v1/members/ALFA')).status, 401)

  for (const [method, body] of [
    ['DELETE'],
    ['PUT', { readOnly: true }],
    ['PUT', { role: 'ccp' }],
  ]) {
    t.match((await root.request(method, '/v1/logins/root', body)).body.message, /last operator/)
  }
  const second = await root.post('/v1/logins', { login: 'second', role: 'operator' })
  await root.delete('/v1/members/LISTED/segments/futures')
  await root.delete('/v1/logins/root')

  await server.stop('SIGKILL')
  server = await startServer(t, '--config', config)
  await t.rejects(apiAs(server, 'root', PASSWORD), /401/)
  root = await apiAs(server, 'second', second.password)
  t.same((await root.get('/v1/members/LISTED')).segments, ['spot'])
  const trail = JSON.stringify(await root.get('/v1/history/audit?operation=setLogin'))
  t.same([/alfa-1/.test(trail), /scrypt/.test(trail)], [true, false])
  const again = await apiAs(server, 'alfa-1', renewed.password)
  t.match((await again.get('/v1/members/ALFA/contacts')).contacts, [{ name: 'Kept-Person' }])
})
