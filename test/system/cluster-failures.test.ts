import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import t from 'tap'
import { ROUTES } from '../../gateway/api/routes.js'
import { CIERZO } from '../support/cli.js'
import { brief, MARCH, order, WsClient } from '../support/ws-client.js'
import { eventually, operate, request, tokenOf, TradingCluster } from './support/trading-cluster.js'

const TAKEOVER_MS = 15_000

const market = await TradingCluster.start(t)
const { cluster, follower, roaming, loyal, traders } = market

t.afterEach((test) => {
  if (test.passing()) return
  for (const { name, output } of cluster.nodes) console.error(`${name}:\n${output.slice(-3000)}`)
})

/** The orders sent to that node since then, and those of them that it acknowledged. */
function sentTo(node, since) {
  const isSince = (each) => each.node === node && each.sentAt > since
  const acknowledged = traders.flatMap((trader) => trader.acknowledged)
  return {
    sent: traders.flatMap(({ sent }) => [...sent.values()]).filter(isSince),
    acknowledged: acknowledged.filter(isSince).map(({ id }) => id),
  }
}

function saysNotReady(node, pattern) {
  return eventually(async () => {
    const { status, body } = await request(node, 'GET /readyz')
    return status === 503 && pattern.test(body.message)
  })
}

/** Logs on to the follower, which turns readers away for as long as it is stale. */
function reader(login) {
  return eventually(async () => {
    const client = await WsClient.connect(follower.ports.ws)
    const { loggedOn } = await client.ask({ logon: { login, cancelOnDisconnect: true } })
    return loggedOn && (await client.take(1)) && client
  })
}

function hears(client, isWanted) {
  return eventually(() => client.inbox.find(isWanted))
}

t.test('a follower serves readers, and changes nothing', async (t) => {
  const { primary } = await market.settle()
  const client = await reader('WS-LOYAL')
  client.send({ subscribe: { products: [MARCH] } }, order('mine', 'sell', 10, 31))
  t.match(await hears(client, ({ refused }) => refused), {
    refused: { reason: 'not_allowed', message: /follower/ },
  })
  t.ok(await hears(client, ({ update }) => update), 'the book moves')
  t.ok(await hears(client, ({ event }) => event?.filled), "the agent's fills arrive")
  client.socket.terminate()

  const foreign = await tokenOf(primary, 'operator')
  t.equal((await request(follower, 'GET /v1/me', { token: foreign })).status, 401)
  const tokens = await Promise.all(
    ['operator', 'WS-LOYAL', 'NEWCOMER'].map((login) => tokenOf(follower, login)),
  )
  const failed = []
  for (const { method, path, example } of ROUTES) {
    const query = new URLSearchParams(example)
    const filled = path.replace(/:(\w+)/g, (_, name) => {
      query.delete(name)
      return encodeURIComponent(example[name])
    })
    const line = `${method} ${filled}?${query}`
    for (const token of method === 'GET' ? tokens : tokens.slice(0, 1)) {
      const { status, body } = await request(follower, line, { token })
      if (method === 'GET' ? status >= 500 || status === 401 : !/follower/.test(body.message))
        failed.push(line)
    }
  }
  t.same(failed, [], 'it answers every reading route, and refuses every other')
  const history = 'GET /v1/history/market?product=GMES%202703&limit=1'
  const copy = await operate(follower, history)
  t.equal(copy.status, 200)
  t.same(copy.body, (await operate(primary, history)).body)
  t.match((await operate(follower, 'GET /v1/cluster')).body, { role: 'follower', node: 'c' })
})

t.test('a login that is revoked on the primary is shut out of the follower', async (t) => {
  const { primary } = await market.settle()
  const login = { login: 'WATCHER', role: 'agent', agents: ['WS-LOYAL'] }
  t.equal((await operate(primary, 'POST /v1/logins', login)).status, 200)
  await eventually(async () =>
    /WATCHER/.test(JSON.stringify(await operate(follower, 'GET /v1/logins'))),
  )
  const [client, token] = [await reader('WATCHER'), await tokenOf(follower, 'WATCHER')]
  t.equal((await operate(primary, 'PUT /v1/logins/WATCHER', { revoked: true })).status, 200)
  t.equal(brief(await hears(client, ({ loggedOut }) => loggedOut)), 'loggedOut revoked')
  t.equal((await request(follower, 'GET /v1/me', { token })).status, 401)
})

t.test('a follower that is cut off says so, and recovers', async (t) => {
  const client = await reader('WS-LOYAL')
  follower.cable.cut()
  t.equal(brief(await hears(client, ({ loggedOut }) => loggedOut)), 'loggedOut stale')
  await saysNotReady(follower, /cut off from the cluster/)
  const { status, headers } = await request(follower, 'GET /v1/prices/today')
  t.match([status, headers.get('cierzo-stale')], [200, /last up to date \d+ s ago/])
  follower.cable.mend()
  await market.audit(t)
})

t.test('the primary is killed', async (t) => {
  const { primary, standby } = await market.settle()
  const before = await WsClient.logOn(primary.ports.ws, 'CAREFUL')
  t.match(brief(await before.ask(order('far', 'sell', 10, 31))), /accepted far/)
  await primary.stop('SIGKILL')
  const killedAt = performance.now()
  await standby.become('primary')
  t.ok(performance.now() - killedAt < TAKEOVER_MS, 'the standby takes over in time')

  const { sessions } = (await request(standby, 'GET /v1/sessions?product=GMES%202703')).body
  t.equal(sessions[0].phase, 'INT')
  const after = await WsClient.logOn(standby.ports.ws, 'CAREFUL')
  t.match(brief(await after.ask(order('late', 'sell', 10, 31))), /rejected late closed/)
  t.match(brief(await after.ask({ cancel: { id: 'far' } })), /removed far cancelled/)
  after.socket.terminate()

  t.equal(await market.trading([standby], traders), standby, 'every client comes over')
  await primary.become('standby')
  await market.audit(t)
})

t.test('the primary is paused past its lease', async (t) => {
  const { primary, standby } = await market.settle()
  primary.signal('SIGSTOP')
  await market.trading([standby], roaming)
  const deposedAt = performance.now()
  await eventually(() => sentTo(primary, deposedAt).sent.length > 2 * loyal.length)
  primary.signal('SIGCONT')
  await eventually(() => !primary.isRunning)
  t.match(primary.output, /Another node has taken over/)
  t.same(sentTo(primary, deposedAt).acknowledged, [], 'it acknowledges nothing that was waiting')
  await market.audit(t)
})

t.test('the primary is partitioned from NATS', async (t) => {
  const { primary, standby } = await market.settle()
  primary.cable.cut()
  const cutAt = performance.now()
  await saysNotReady(primary, /no quorum/)
  await market.trading([standby], roaming)
  primary.cable.mend()
  await eventually(() => !primary.isRunning)
  t.match(primary.output, /Another node has taken over/)
  const { sent, acknowledged } = sentTo(primary, cutAt)
  t.ok(sent.length > 0)
  t.same(acknowledged, [], 'it acknowledges nothing while cut off')
  // It need not have a batch to drop: the cut may have taken only the answer to one.
  await primary.become('standby')
  await market.audit(t)
})

t.test('a new standby starts from a backup', async (t) => {
  const { primary, standby } = await market.settle()
  await standby.stop('SIGKILL')
  const fresh = await market.add('d')
  const backup = [CIERZO, 'backup', '--data', primary.directory, '--out', fresh.directory]
  await promisify(execFile)(process.execPath, backup)
  await market.trading([primary], traders)
  market.candidates[market.candidates.indexOf(standby)] = fresh
  await fresh.become('standby')
  await eventually(async () => (await operate(fresh, 'POST /v1/cluster/promote')).status === 200)
  t.equal(await market.trading([fresh], traders), fresh, 'it takes over on command')
  await market.audit(t)
})

t.test('NATS nodes are killed: one, and then the quorum', async (t) => {
  await market.settle()
  const [first, second] = cluster.nats
  await first.stop('SIGKILL')
  // An election in NATS can outlast so short a lease, and then the other node takes over.
  const revive = () => market.candidates.forEach((node) => node.start())
  const primary = await market.trading(market.candidates, traders, revive)
  t.pass('trading goes on with two nodes')

  await second.stop('SIGKILL')
  const lostAt = performance.now()
  await saysNotReady(primary, /no quorum/)
  await saysNotReady(follower, /follower is/)
  const { sent, acknowledged } = sentTo(primary, lostAt)
  t.ok(sent.length > 0)
  t.same(acknowledged, [], 'nothing is acknowledged without a quorum')
  await market.audit(t)
})
