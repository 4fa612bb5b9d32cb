import t from 'tap'
import { Client } from 'cierzo/client'
import { initMarket } from '../../support/real-market.js'
import { startServer } from '../../support/server.js'
import { outcome, trader } from '../../support/typed-client.js'

const market = initMarket(`${t.testdir()}/market`)
market.edit('agents:\n', 'agents:\n  - name: ALFA\n  - name: BETA\n')
const { login, password, tls } = market.addLogin('desk', '--agent', 'ALFA', '--agent', 'BETA')
const venue = await startServer(t, '--config', market.config)
const url = `https://127.0.0.1:${venue.httpPort}`

t.test('a representative acts for two agents over TLS, with its certificate', async (t) => {
  const client = await trader(t, venue, login, { url, password, tls })
  t.has(client.session, { agents: ['ALFA', 'BETA'], sandbox: false })
  await client.engageKillSwitch({ agent: 'BETA' })
  t.same([client.killSwitchEngaged(), client.killSwitchEngaged({ agent: 'BETA' })], [false, true])
  t.equal(await outcome(client.positions({ agent: 'GAMMA' })), 'not_authorised')
})

t.test('each missing credential is an error', async (t) => {
  const connect = (options) => new Client({ url, login, password, tls, ...options }).connect()
  await t.rejects(connect({ tls: { ...tls, ca: undefined } }), /Cannot reach .*certificate/)
  t.equal(await outcome(connect({ tls: { ca: tls.ca } })), 'not_authorised')
  t.equal(await outcome(connect({ password: 'wrong' })), 'not_authorised')
  const wsUrl = `wss://127.0.0.1:${venue.wsPort}`
  t.equal(await outcome(connect({ wsUrl, token: () => 'wrong' })), 'not_authorised')
})
