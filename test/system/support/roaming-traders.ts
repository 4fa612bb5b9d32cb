import { setTimeout as sleep } from 'node:timers/promises'
import { FixClient } from '../../support/fix-client.js'
import { MARCH, order, WsClient } from '../../support/ws-client.js'

const ORDER_EVERY_MS = 50

/**
 * Sends orders without waiting for their answers, and tries each node in turn when its connection
 * ends or has been silent for `patienceMs`. `faults` lists what the venue should never have done.
 */
class RoamingTrader {
  /** Of each accepted order: `{ id, node, connection, sentAt, heardAt }`. */
  acknowledged = []
  refusals = []
  faults = []
  /** The node that it is logged on to. */
  node = undefined
  sent = new Map()
  #stopped = false
  #running

  constructor(login, nodes, patienceMs) {
    Object.assign(this, { login, nodes, patienceMs })
  }

  start() {
    this.#running = this.#roam()
    return this
  }

  stop() {
    this.#stopped = true
    return this.#running
  }

  async #roam() {
    for (let turn = 0; !this.#stopped; turn++) {
      const node = this.nodes[turn % this.nodes.length]
      const client = await this.connect(node).catch(() => undefined)
      if (client !== undefined) await this.#trade(client, node)
      await sleep(ORDER_EVERY_MS)
    }
  }

  async #trade(client, node) {
    const place = { node, connection: client }
    for (let heardAt = Date.now(); !this.#stopped; await sleep(ORDER_EVERY_MS)) {
      if (client.inbox.length > 0) heardAt = Date.now()
      for (const message of client.inbox.splice(0)) this.hear(message, place)
      if (client.closed || Date.now() - heardAt > this.patienceMs) break
      if (this.node === undefined) continue
      const id = `${this.login}-${this.sent.size + 1}`
      this.sent.set(id, { ...place, sentAt: performance.now() })
      this.send(client, id)
    }
    this.node = undefined
    this.drop(client)
  }

  /** An acknowledgement that comes by a resend says nothing of when its node was the primary. */
  accepted(id, { connection }) {
    if (this.acknowledged.some((each) => each.id === id)) this.faults.push(`${id} came twice`)
    const sent = this.sent.get(id)
    const isResent = sent.connection !== connection
    this.acknowledged.push({ id, ...sent, heardAt: performance.now(), isResent })
  }
}

/** Buys over FIX, and never resets its sequence numbers. */
export class FixTrader extends RoamingTrader {
  #next = 1
  #expected = 1
  #recovering = false

  async connect(node) {
    const client = await FixClient.connect(node.ports.fix, this.login, { sequence: this.#next })
    this.#recovering = false
    client.send('A', '98=0|108=30')
    return client
  }

  send(client, id) {
    client.order(`11=${id}|55=${MARCH}|54=1|38=10|40=2|44=30|20002=Y`)
  }

  drop(client) {
    this.#next = client.sequence
    client.close()
  }

  hear(message, place) {
    const [type, number] = [message[35], Number(message[34])]
    const client = place.connection
    // A Logout that refuses a Logon is outside the sequence.
    if (type === '5' && this.node === undefined) return
    if (type === 'A') this.node = place.node
    if (type === '2') this.#fillGap(client, message[7])
    if (number > this.#expected) return this.#askAgain(client)
    if (number < this.#expected) {
      if (message[43] !== 'Y') this.faults.push(`${type} was ${number}, not ${this.#expected}`)
      return
    }
    this.#expected = type === '4' ? Number(message[36]) : number + 1
    if (message[150] === '0') this.accepted(message[11], place)
    if (message[150] === '8') this.refusals.push(message[58].split(':')[0])
  }

  #askAgain(client) {
    if (!this.#recovering) client.send('2', `7=${this.#expected}|16=0`)
    this.#recovering = true
  }

  /** Orders that the venue never got are stale by now. */
  #fillGap(client, from) {
    const next = client.sequence
    client.sequence = Number(from)
    client.send('4', `43=Y|122=20200101-00:00:00|123=Y|36=${next}`)
    client.sequence = next
  }
}

/** Sells over WebSocket, and resumes after the last event that it heard. */
export class WsTrader extends RoamingTrader {
  events = []

  async connect(node) {
    const client = await WsClient.connect(node.ports.ws, { handshakeTimeout: 1000 })
    const resume = [{ agent: this.login, sequence: this.events.length }]
    client.send({ logon: { login: this.login, resume } })
    return client
  }

  send(client, id) {
    client.send(order(id, 'sell', 10, 30, { confirmed: true }))
  }

  drop(client) {
    client.socket.terminate()
  }

  hear({ loggedOn, loggedOut, event }, place) {
    if (loggedOn) this.node = place.node
    if (loggedOut?.reason === 'bad_resume') this.faults.push(loggedOut.message)
    if (!event) return
    const expected = this.events.push(event)
    if (event.sequence !== expected) this.faults.push(`event ${event.sequence}, not ${expected}`)
    if (event.accepted) this.accepted(event.accepted.order.id, place)
    if (event.rejected) this.refusals.push(event.rejected.refusal.reason)
  }
}

/** All of an agent's events, as this node has them. */
export async function eventsOn(node, login) {
  const client = await WsClient.connect(node.ports.ws)
  client.send({ logon: { login, readOnly: true, resume: [{ agent: login, sequence: 0 }] } })
  const events = []
  for (;;) {
    const [message] = await client.take(1)
    if (message === undefined) throw new Error(`${node.name} closed the connection`)
    if (message.caughtUp) break
    if (message.event) events.push(message.event)
  }
  client.socket.terminate()
  return events
}

/**
 * Orders that one node acknowledged, from sending to answer, between two that another node
 * acknowledged on a single connection: proof that both were the primary at once.
 */
export function overlaps(traders) {
  const all = traders.flatMap((trader) => trader.acknowledged).filter((each) => !each.isResent)
  const reigns = new Map()
  for (const { connection, node, heardAt, sentAt } of all) {
    reigns.set(connection, { from: heardAt, ...reigns.get(connection), node, to: sentAt })
  }
  const isWithin = (each, { node, from, to }) =>
    each.node !== node && each.sentAt > from && each.heardAt < to
  return all
    .filter((each) => [...reigns.values()].some((reign) => isWithin(each, reign)))
    .map(({ id }) => id)
}
