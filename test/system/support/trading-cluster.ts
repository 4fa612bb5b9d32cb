import { tmpdir } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { Cluster } from '../../../perf/cluster/cluster.js'
import { layCable } from './cable.js'
import { eventsOn, FixTrader, overlaps, WsTrader } from './roaming-traders.js'

const PATIENCE_MS = 60_000
const ROAMING_PATIENCE_MS = 1500
const REQUEST_TIMEOUT_MS = 5000

/** Asks again until the answer is truthy, and gives it. A rejection counts as a no. */
export async function eventually(ask) {
  let cause
  for (const start = Date.now(); Date.now() - start < PATIENCE_MS; await sleep(50)) {
    try {
      const answer = await ask()
      if (answer) return answer
    } catch (error) {
      cause = error
    }
  }
  throw new Error(`Never came true: ${ask}`, { cause })
}

/** `request(node, 'POST /v1/sessions/resume', { token, body })` */
export async function request(node, line, { token, body } = {}) {
  const [method, path] = line.split(' ')
  const response = await fetch(`http://127.0.0.1:${node.ports.http}${path}`, {
    method,
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { 'content-type': 'application/json' }),
    },
  })
  return { status: response.status, headers: response.headers, body: await response.json() }
}

export async function tokenOf(node, login) {
  return (await request(node, 'POST /v1/tokens', { body: { login } })).body.token
}

export async function operate(node, line, body = undefined) {
  return request(node, line, { token: await tokenOf(node, 'operator'), body })
}

/** A primary, a standby and a follower, each behind a `cable` to NATS, with four traders at work. */
export class TradingCluster {
  /** The nodes that can be the primary. */
  candidates = []
  traders = []

  static async start(t) {
    const settings = { cluster: { leaseSeconds: 2, reviewSeconds: 600 } }
    const market = new TradingCluster(await Cluster.start(tmpdir(), settings))
    t.teardown(() => market.stop())
    t.on('timeout', market.cluster.abandon)
    // Unlike death by the signal, an exit takes the servers with it.
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))
    const { candidates } = market
    candidates.push(await market.add('a'), await market.add('b'))
    market.follower = await market.add('c', '--follower')
    await candidates[0].become('primary')
    market.follower.start()
    // The loyal ones stay with a silent primary, and so would hear it acknowledge out of turn.
    market.traders = [
      new FixTrader('FIX-ROAMING', candidates, ROAMING_PATIENCE_MS),
      new WsTrader('WS-ROAMING', candidates, ROAMING_PATIENCE_MS),
      new FixTrader('FIX-LOYAL', candidates, Infinity),
      new WsTrader('WS-LOYAL', candidates, Infinity),
    ].map((trader) => trader.start())
    return market
  }

  constructor(cluster) {
    this.cluster = cluster
  }

  get roaming() {
    return this.traders.slice(0, 2)
  }

  get loyal() {
    return this.traders.slice(2)
  }

  async add(name, ...flags) {
    const cable = await layCable(this.cluster.nats.map(({ port }) => port))
    return Object.assign(await this.cluster.add(name, { flags, natsPorts: cable.ports }), { cable })
  }

  /** The one of those nodes that answers as the primary, once these traders are trading on it. */
  trading(nodes, traders, beforeEachTry = () => {}) {
    const since = performance.now()
    return eventually(async () => {
      beforeEachTry()
      const primary = await Promise.any(nodes.map((node) => this.#resume(node)))
      const isTrading = ({ acknowledged }) =>
        acknowledged.at(-1)?.node === primary && acknowledged.at(-1).sentAt > since
      return traders.every(isTrading) && primary
    })
  }

  /** Restarts whatever has ended, as systemd would, until all is well. Gives the roles. */
  async settle() {
    const { candidates } = this
    const revive = () => [...this.cluster.nats, ...candidates].forEach((each) => each.start())
    return eventually(async () => {
      const primary = await this.trading(candidates, this.traders, revive)
      const standby = candidates.find((node) => node !== primary)
      const { body } = await operate(standby, 'GET /v1/cluster')
      return body.role === 'standby' && body.quorum && { primary, standby }
    })
  }

  /** What must hold after any failure. */
  async audit(t) {
    const { primary } = await this.settle()
    t.same(overlaps(this.traders), [], 'no two primaries acknowledged at once')
    for (const { login, acknowledged, faults, events = [] } of this.traders) {
      const [ids, heard] = [acknowledged.map(({ id }) => id), [...events]]
      const stored = await eventually(() => eventsOn(primary, login))
      const accepted = stored.flatMap((event) => event.accepted?.order.id ?? [])
      t.same(accepted.slice(0, ids.length), ids, `${login} keeps every acknowledged order`)
      t.equal(JSON.stringify(stored.slice(0, heard.length)), JSON.stringify(heard))
      t.same(faults, [], `${login} met no break in its numbers`)
      const copied = await eventually(async () => {
        const copy = await eventsOn(this.follower, login)
        return copy.length >= stored.length && copy.slice(0, stored.length)
      })
      t.equal(JSON.stringify(copied), JSON.stringify(stored), 'the follower agrees')
    }
  }

  async stop() {
    await Promise.all(this.traders.map((trader) => trader.stop()))
    await this.cluster.stop()
    for (const { cable } of this.cluster.nodes) cable.close()
  }

  /** Ends the review that follows a takeover. Rejects unless the node is the primary. */
  async #resume(node) {
    const { body } = await request(node, 'GET /readyz')
    if (body.status !== 'ready') throw new Error(`${node.name}: ${body.message}`)
    const { sessions } = (await request(node, 'GET /v1/sessions?product=GMES%202703')).body
    if (sessions[0].phase === 'INT') await operate(node, 'POST /v1/sessions/resume', {})
    return node
  }
}
