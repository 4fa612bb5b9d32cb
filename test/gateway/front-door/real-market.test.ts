import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { connect } from 'node:net'
import { connect as connectTls, createServer } from 'node:tls'
import { pino } from 'pino'
import t from 'tap'
import { fingerprintOf as fingerprintOfIdentity } from '../../../cli/init/authority.js'
import { readAuthority } from '../../../cli/init/files.js'
import { planVenue } from '../../../cli/serve/plan.js'
import { startVenue } from '../../../cli/serve/venue.js'
import { clientOf, serverOptions } from '../../../gateway/front-door/tls.js'
import { FixClient } from '../../support/fix-client.js'
import { askToken, callApi, initMarket, whoAmI } from '../../support/real-market.js'
import { startServer } from '../../support/server.js'
import { WsClient } from '../../support/ws-client.js'

const WRONG = 'The login or its credentials are wrong'
const directory = t.testdir()
const market = initMarket(`${directory}/market`)
const foreign = initMarket(`${directory}/foreign`).operator
const fingerprintOf = ({ entry }) => /"([\da-f]{64})"/.exec(entry)[1]
market.edit('agents:\n', 'agents:\n  - name: ALFA\n    guarantees: 2000\n')
const alfa = market.addLogin('alfa-1', '--agent', 'ALFA')
const stolen = market.addLogin('stolen', '--agent', 'ALFA')
const viewer = market.addLogin('viewer', '--agent', 'ALFA', '--read-only', '--password-only')
const lapsed = market.addLogin('lapsed', '--agent', 'ALFA')
const expired = await atAnotherTime(-800, async () =>
  (await readAuthority(`${directory}/market`)).certifyLogin('lapsed'),
)
market.edit(fingerprintOf(lapsed), fingerprintOfIdentity(expired))
const gone = market.addLogin('gone', '--agent', 'ALFA', '--password-only')
market.edit(/$/, '    revoked: true\n')
market.edit('revokedCertificates: []', `revokedCertificates: [${fingerprintOf(stolen)}]`)

async function atAnotherTime(days, action) {
  const { now } = Date
  Date.now = () => now() + days * 86_400_000
  try {
    return await action()
  } finally {
    Date.now = now
  }
}

async function logOn(t, { fixPort }, { login, password, tls }) {
  const client = await FixClient.connect(fixPort, login, { tls })
  t.teardown(() => client.close())
  return { client, answer: await client.logon(`553=${login}|554=${password}`) }
}

t.test('a market made by init admits its logins alone, and keeps no secret', async (t) => {
  const server = await startServer(t, '--config', market.config)
  const { client, answer } = await logOn(t, server, alfa)
  t.equal(answer[35], 'A')
  // A real market keeps the real time, so the order is one whose answer is the same at any hour.
  client.order('11=over-tls|55=GMES 1901|54=1|38=10|40=2|44=30')
  t.match(await client.next(), { 35: '8', 11: 'over-tls', 58: /^unknown_product/ })

  const { token } = (await askToken(server, market.operator)).body
  t.same((await whoAmI(server, token, { ca: market.ca })).body, {
    login: 'operator',
    role: 'operator',
    agents: [],
    readOnly: false,
  })
  t.match((await askToken(server, viewer)).body, { agents: ['ALFA'], readOnly: true })

  const refused = [
    ['wrong password', { ...alfa, password: viewer.password }],
    ['no certificate', { ...alfa, tls: { ca: market.ca } }],
    ['certificate not tied to this login', { ...alfa, tls: market.operator.tls }],
    [
      'certificate expired or from another authority',
      { ...alfa, tls: { ...foreign.tls, ca: market.ca } },
    ],
    [
      'certificate expired or from another authority',
      { ...lapsed, tls: { ca: market.ca, cert: expired.certificate, key: expired.key } },
    ],
    ['revoked certificate', stolen],
    ['revoked login', gone],
    ['unknown login', { ...viewer, login: 'ALFA' }],
    ['unknown login', { ...viewer, login: market.operator.password }],
  ]
  for (const [why, attempt] of refused) {
    const overFix = await logOn(t, server, attempt)
    t.match(overFix.answer, { 35: '5', 58: `not_authorised: ${WRONG}` }, why)
    t.same(await askToken(server, attempt), {
      status: 401,
      body: { reason: 'not_authorised', message: WRONG },
    })
  }
  t.equal((await askToken(server, alfa)).status, 200, 'the failures have locked no one out')
  t.equal(await server.stop(), 0)
  t.same(
    [...server.log().matchAll(/"why":"([^"]*)","msg":"A login was refused"/g)].map(
      ([, why]) => why,
    ),
    refused.flatMap(([why]) => [why, why]),
  )

  const data = `${directory}/market/data`
  const files = readdirSync(data, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )
  const journal = files
    .map((file) => readFileSync(`${file.parentPath}/${file.name}`, 'latin1'))
    .join()
  t.ok(journal.includes('over-tls'), 'the search does read the journal')
  const kept = journal + server.log() + readFileSync(market.config, 'utf8')
  const secrets = [market.operator, alfa, stolen, viewer, gone].map(({ password }) => password)
  t.same(
    [...secrets, token, 'PRIVATE KEY'].filter((secret) => kept.includes(secret)),
    [],
  )
})

t.test(
  'a login works over TLS until it is revoked, and then loses everything at once',
  async (t) => {
    const ports = { fixPort: 0, wsPort: 0, httpPort: 0 }
    const plan = planVenue({ config: market.config, data: t.testdir(), durability: 'os', ...ports })
    const venue = await startVenue(plan, pino({ level: 'silent' }))
    try {
      const { client } = await logOn(t, venue.ports, alfa)
      const tokens = await Promise.all([alfa, viewer].map((login) => askToken(venue.ports, login)))
      const overWs = async (token) => {
        const socket = await WsClient.connect(venue.ports.wsPort, { scheme: 'wss', ca: market.ca })
        return { socket, answer: await socket.ask({ logon: { login: alfa.login, token } }) }
      }
      t.not((await overWs(tokens[1].body.token)).answer.body, 'loggedOn', "another login's token")
      const { socket, answer } = await overWs(tokens[0].body.token)
      t.equal(answer.body, 'loggedOn')

      // Spot trades every day, and noon UTC is within its continuous session.
      venue.engine.clock.set(new Date().setUTCHours(36, 0, 0, 0))
      venue.engine.sequencer.tick()
      const { product } = [...venue.engine.sequencer.market.listings.values()].find(
        ({ phase, product }) => phase === 'CON' && product.book,
      )
      client.order(`11=s1|55=${product.code}|54=2|38=10|40=2|44=30`)
      t.match(await client.next(), { 35: '8', 11: 's1', 150: '0' })

      const dropped = once(socket.socket, 'close')
      const { body } = await askToken(venue.ports, market.operator)
      const headers = { authorization: `Bearer ${body.token}` }
      const revocation = { method: 'PUT', body: { revoked: true }, headers, tls: viewer.tls }
      t.equal((await callApi(venue.ports.httpPort, '/v1/logins/alfa-1', revocation)).status, 200)
      t.match(await client.next(), { 35: '5', 58: 'not_authorised: The login has changed' })
      t.equal(await client.next(), undefined)
      await t.resolves(dropped)
      const answers = await Promise.all(
        tokens.map(({ body }) => whoAmI(venue.ports, body.token, viewer.tls)),
      )
      t.same(
        answers.map(({ status }) => status),
        [401, 200],
      )
    } finally {
      await venue.stop()
    }
  },
)

t.test('orders trade over TLS in a sandbox with the same configuration', async (t) => {
  const server = await startServer(
    t,
    '--config',
    market.config,
    '--sandbox',
    '--at',
    '2027-01-12 10:00',
  )
  const buyer = (await logOn(t, server, alfa)).client
  const seller = (await logOn(t, server, { ...viewer, login: 'BETA' })).client
  buyer.order('11=b|55=GMES 2703|54=1|38=10|40=2|44=30')
  await buyer.next()
  seller.order('11=s|55=GMES 2703|54=2|38=10|40=2|44=30')
  t.match(await buyer.next(), { 150: 'F', 32: '10' })
  t.equal((await askToken(server, gone)).status, 401)
})

t.test('a certificate that expires after its handshake is no longer trusted', async (t) => {
  const { tlsMaterial } = planVenue({ config: market.config })
  const server = createServer(serverOptions(tlsMaterial, 10_000)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const client = connectTls(server.address().port, '127.0.0.1', alfa.tls).on('error', () => {})
  const [socket] = await once(server, 'secureConnection')
  const isTrusted = () => clientOf(socket).certificate.trusted
  t.same([await atAnotherTime(729, isTrusted), await atAnotherTime(731, isTrusted)], [true, false])
  for (const end of [client, socket]) end.destroy()
  server.close()
})

t.test('silence and plain text are dropped on a TLS port', async (t) => {
  market.edit(/$/, 'limits: { logonTimeoutMs: 200 }\n')
  const server = await startServer(t, '--config', market.config)
  for (const port of [server.fixPort, server.httpPort]) {
    const silent = connect(port, '127.0.0.1')
    const plain = connect(port, '127.0.0.1')
    plain.write('8=FIX.4.4\x019=5\x0135=A\x01')
    const secure = connectTls(port, '127.0.0.1', { ca: market.ca })
    // The venue may close the last before its handshake is over, if the machine is busy.
    const closed = (socket) =>
      new Promise((resolve) =>
        socket
          .on('error', () => {})
          .on('close', resolve)
          .resume(),
      )
    await t.resolves(Promise.all([once(silent.resume(), 'close'), closed(plain), closed(secure)]))
  }
  t.equal(await server.stop(), 0)
})
