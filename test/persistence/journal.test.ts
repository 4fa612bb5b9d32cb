import t from 'tap'
import { cancelCommand, orderCommand } from '../../core/commands.js'
import { Batch } from '../../persistence/format/batch.js'
import { Journal } from '../../persistence/journal.js'
import { MemoryStore } from '../support/memory-store.js'
import { testVenue } from '../support/venue.js'

const product = 'GMES 2703'

function order(agent, id, side, quantity, price, more = {}) {
  return orderCommand({ agent, id, product, side, quantity, price, ...more })
}

/** Three batches: the opening, some trading, and a cancel. */
function tradedVenue() {
  const venue = testVenue()
  venue.admit('Cañada ⛽')
  venue.admit('B')
  venue.flush()
  venue.sequencer.submit(
    order('Cañada ⛽', 'ñ1', 'sell', 50, 30_000, { orderType: 'iceberg', peak: 20 }),
  )
  venue.sequencer.submit(order('B', 'b1', 'buy', 30, 30_000))
  venue.sequencer.submit(order('B', 'b2', 'buy', 10, 29_000))
  venue.sequencer.submit(order('B', 'b3', 'buy', 20, 29_500, { replaces: 'b2' }))
  venue.sequencer.submit(order('B', 'b4', 'buy', 15, 29_000))
  venue.sequencer.submit(order('B', 'b5', 'buy', 10, 28_000))
  venue.flush()
  venue.sequencer.submit(cancelCommand({ agent: 'B', id: 'b5', requestId: 'c1' }))
  venue.flush()
  return venue
}

function book({ listings }) {
  return listings
    .get(product)
    .book.orders()
    .map(({ agent, id, open, shown, price }) => `${agent} ${id} ${shown}/${open} @ ${price}`)
}

t.test('recovery gives the same book and ids', async (t) => {
  const { market } = Journal.recover(tradedVenue().store)
  t.same(book(market), ['Cañada ⛽ ñ1 10/20 @ 30000', 'B b3 20/20 @ 29500'])
  t.same(
    ['b1', 'b2', 'b3', 'b4', 'b5'].map((id) => market.orderStanding('B', id)?.state),
    ['filled', 'replaced', 'open', undefined, 'cancelled'],
  )
})

t.test('stored events read back as they were published', async (t) => {
  const events = [...new Batch(tradedVenue().store.batch(2)).events()].map(({ event }) => event)
  t.same(
    events.map(({ type }) => type).join(' '),
    'accepted accepted trade filled filled restated trade filled filled ' +
      'accepted replaced rejected accepted',
  )
  t.has(events[2], { price: 30_000, quantity: 20, sell: { agent: 'Cañada ⛽', id: 'ñ1' } })
  t.has(events[10], { previousId: 'b2', previousOpen: 10, order: { id: 'b3', number: 2 } })
  t.has(events[11], { reason: 'bad_quantity', command: { id: 'b4', quantity: 15 } })
})

t.test('any damaged byte stops recovery, which names the batch', async (t) => {
  const { store } = tradedVenue()
  const record = store.batch(3)
  const unnoticed = []
  for (let at = 0; at < record.length; at++) {
    record[at] ^= 0x10
    try {
      Journal.recover(store)
      unnoticed.push(at)
    } catch (error) {
      if (!error.message.startsWith('Batch 3 of the journal')) unnoticed.push(at)
    }
    record[at] ^= 0x10
  }
  t.same(unnoticed, [])
})

t.test('a missing, cut or newer batch stops recovery', async (t) => {
  const damaged = (change) => {
    const { store } = tradedVenue()
    change(store.batches)
    return () => Journal.recover(store)
  }
  t.throws(
    damaged((batches) => batches.splice(1, 1)),
    /Batch 2 of the journal fails its checksum/,
  )
  t.throws(
    damaged((batches) => (batches[2] = batches[2].subarray(0, 9))),
    /Batch 3 of the journal is cut short/,
  )
  t.throws(
    damaged((batches) => batches[0].writeInt32LE(99, 0)),
    /Batch 1 of the journal has format 99/,
  )
})

t.test('stored events that the commands do not give stop recovery', async (t) => {
  const { journal, sequencer, store, flush } = tradedVenue()
  journal.recordEvent({ type: 'phase', product, phase: 'INT' }, sequencer.now())
  sequencer.requestCommit()
  flush()
  t.throws(() => Journal.recover(store), /Batch 4 of the journal holds other events/)
})

t.test('a stream reads back across index pages and a restart', async (t) => {
  const store = new MemoryStore()
  const write = (first, last) => {
    const { journal } = Journal.recover(store)
    const stream = journal.streams.get('letters')
    for (let position = first; position <= last; position++) {
      if (position % 3 === 0) stream.skip()
      else stream.appendBytes(position * 2, Buffer.from(`no. ${position}`))
      stream.setMark(1, position)
      if (position % 2 === 0) journal.commit()
    }
  }
  write(1, 400)
  write(401, 900)
  const stream = Journal.recover(store).journal.streams.get('letters')
  t.same([stream.position, stream.mark(0), stream.mark(1)], [900, 0, 900])
  const read = (from, limit) =>
    stream.read(from, limit).map(({ position, stamp, bytes }) => `${position} ${stamp} ${bytes}`)
  t.same(read(255, 3), ['256 512 no. 256', '257 514 no. 257', '259 518 no. 259'])
  t.same(read(899, 5), ['899 1798 no. 899'])
  t.equal(read(1, 1000).length, 600)
})

t.test("an agent's events and fills read back by number and by time", async (t) => {
  const venue = testVenue({ store: tradedVenue().store, at: '2027-01-12 11:00' })
  venue.sequencer.submit(order('B', 'b6', 'buy', 10, 30_000))
  venue.flush()
  const { events, fills } = venue.journal.agentStreams.of('B')
  t.same(
    events.read(7, 3).map(({ position, event }) => `${position} ${event.sequence} ${event.type}`),
    ['7 7 accepted', '8 8 removed', '9 9 accepted'],
  )
  t.same(
    fills.read(1, 10).map(({ event }) => `${event.order.id} ${event.quantity}`),
    ['b1 20', 'b1 10', 'b6 10'],
  )
  const now = venue.sequencer.now()
  t.same(
    [0, now, now + 1].map((time) => fills.positionAt(time)),
    [1, 3, 4],
  )
})
