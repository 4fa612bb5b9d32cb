import t from 'tap'
import { orderCommand } from '../../core/commands.js'
import { beginReview } from '../../core/sessions/takeover-review.js'
import { Journal } from '../../persistence/journal.js'
import { MemoryStore } from '../support/memory-store.js'
import { Lease } from '../../persistence/replication/lease.js'
import { MemoryLeaseStore, MemoryLog } from '../support/memory-log.js'
import { rejoin } from '../../persistence/replication/rejoin.js'
import { Standby } from '../../persistence/replication/standby.js'
import { testVenue } from '../support/venue.js'

const product = 'GMES 2703'
const term = (name) => ({ term: name, pause: () => new Promise<void>(setImmediate) })

async function primaryOn(log, at = undefined) {
  const venue = testVenue({ at })
  await new Standby(log, venue.journal, venue.market, 0).takeOver(term('first'))
  venue.admit('A')
  await venue.journal.commit()
  const buy = (id) => {
    const terms = { agent: 'A', id, product, quantity: 10, price: 30_000 }
    venue.sequencer.submit(orderCommand({ ...terms, side: 'buy' }))
    return venue.journal.commit()
  }
  return { ...venue, buy }
}

async function standbyOn(log, store = new MemoryStore()) {
  const position = await rejoin(store, log)
  const { journal, market } = Journal.recover(store)
  const standby = new Standby(log, journal, market, position)
  await standby.catchUp()
  return standby
}

t.test('batches arrive whole and once, though split and with answers lost', async (t) => {
  const log = new MemoryLog(200)
  const publish = log.publish.bind(log)
  log.publish = async (entry, last) => {
    if (await publish(entry, last)) throw new Error('timeout')
    return false
  }
  const primary = await primaryOn(log)
  const pending = primary.buy('a')
  const { events } = primary.journal.agentStreams.of('A')
  t.same([primary.journal.lastAcknowledged, events.read(events.position, 1).length], [1, 0])
  await pending
  t.same([primary.journal.lastAcknowledged, events.read(events.position, 1).length], [2, 1])
  const store = new MemoryStore()
  await standbyOn(log, store)
  t.same(store.batches, primary.store.batches)
})

t.test('a deposed primary is fenced, and drops its tail and index page to rejoin', async (t) => {
  const log = new MemoryLog()
  const old = await primaryOn(log)
  const stream = old.streams.get('events/A')
  for (let id = 0; stream.unstoredIndex.length < 127 * 3; id++) await old.buy(`o${id}`)
  const next = await standbyOn(log)
  await next.takeOver(term('second'))
  await t.rejects(old.journal.commit(), /has taken over/, 'not even a query is answered')
  await t.rejects(old.buy('lost'), /has taken over/)
  t.ok(old.store.indexPage('events/A', 1))
  const rejoined = await standbyOn(log, old.store)
  t.same(rejoined.journal.head, next.journal.head)
  t.notOk(rejoined.market.findOrder('A', 'lost'))
  t.notOk(old.store.indexPage('events/A', 1))
})

t.test('a node that cannot follow is told why, and keeps its journal', async (t) => {
  const log = new MemoryLog(undefined, 3)
  const primary = await primaryOn(log)
  const other = await primaryOn(new MemoryLog(), '2027-01-13 10:00')
  for (const id of 'abcd') await Promise.all([primary.buy(id), other.buy(id)])
  await t.rejects(standbyOn(log), /too far behind/)
  await t.rejects(standbyOn(log, other.store), /another market/)
  t.equal(other.store.batches.length, 5)
})

t.test('a lease runs out only when it has gone unrenewed for its length', async (t) => {
  const store = new MemoryLeaseStore()
  let now = 0
  const [first, second] = ['a', 'b'].map((name) => new Lease(store, name, 5, () => now))
  t.same([await first.acquire(), await second.acquire()], [true, false])
  now = 5
  t.same([await first.renew(), await second.acquire()], [true, false])
  now = 10
  t.same([await second.acquire(), await first.renew()], [true, false])
})

t.test('the review period ends by itself, but lifts no earlier interruption', async (t) => {
  const { sequencer, market, clock, advanceTo } = testVenue()
  const by = { login: 'op', role: 'operator', agents: [] } as const
  const input = { product, reason: 'An inquiry' }
  sequencer.submit({ type: 'operation', name: 'interruptTrading', input, by })
  const phases = () => [product, 'GMES 2704'].map((name) => market.listings.get(name).phase)
  beginReview(sequencer, clock.time + 300_000)
  t.same(phases(), ['INT', 'INT'])
  advanceTo('2027-01-12 10:30')
  t.same(phases(), ['INT', 'CON'])
})
