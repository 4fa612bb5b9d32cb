import fc from 'fast-check'
import t from 'tap'
import { asAgent, CARGO } from '../../support/requested-auctions.js'
import { parseLine } from '../../support/story-lines.js'
import { MARCH, order } from '../../support/ws-client.js'
import { plain, wsVenue } from '../../support/ws-venue.js'

const subscribe = (more = {}) => ({ subscribe: { products: [MARCH], ...more } })

/** Keeps a book as the schema tells a client to. */
class Copy {
  entries = new Map()

  constructor(wire, request) {
    this.wire = wire
    wire.post(request)
  }

  lines() {
    for (const { snapshot, update } of this.wire.read()) {
      const message = snapshot ?? update
      if (!message) continue
      if (this.sequence && message.sequence !== this.sequence + 1) throw new Error('A gap')
      this.sequence = message.sequence
      if (snapshot) this.entries.clear()
      for (const entry of [...message.orders, ...message.levels]) {
        const key = entry.publicId ?? `${entry.side} ${entry.price}`
        if (entry.quantity === 0) this.entries.delete(key)
        else this.entries.set(key, entry)
      }
    }
    return [...this.entries.values()]
      .sort((x, y) => x.side - y.side || (x.side === 1 ? y.price - x.price : x.price - y.price))
      .map((entry) => [
        entry.side,
        entry.price,
        entry.quantity,
        entry.publicId ?? entry.orders,
        !!entry.aon,
      ])
  }
}

function engineBook({ book, phase }) {
  const [orders, levels, best] = [[], [], []]
  for (const [index, side] of (phase === 'CON' ? [book.buys, book.sells] : []).entries()) {
    for (const [rank, level] of [...side.levels()].entries()) {
      const line = [index + 1, level.price, 0, 0, false]
      for (let each = level.first; each; each = each.next) {
        orders.push([index + 1, each.price, each.shown, each.publicId, each.orderType === 'aon'])
        line[2] += each.shown
        line[3]++
      }
      levels.push(line)
      if (rank < 2) best.push(line)
    }
  }
  return [orders, levels, best]
}

t.test("books rebuilt from the feed equal the engine's after random trading", async (t) => {
  const step = fc.record({
    trader: fc.nat(3),
    side: fc.constantFrom('buy', 'sell'),
    lots: fc.integer({ min: 2, max: 9 }),
    ticks: fc.nat(8),
    kind: fc.constantFrom(
      {},
      {},
      { type: 2 },
      { type: 5 },
      { type: 4, peak: 10, step: 100 },
      'cancel',
      'replace',
    ),
    earlier: fc.nat(),
    look: fc.boolean(),
  })
  let [compared, trades] = [0, 0]
  for (const steps of fc.sample(fc.array(step, { minLength: 400, maxLength: 400 }), {
    seed: 7,
    numRuns: 4,
  })) {
    const venue = wsVenue({ at: '2027-01-12 09:00' })
    const traders = ['A', 'B', 'C', 'D'].map((name) => venue.logOn(name))
    const watch = (more) => new Copy(venue.logOn('W', { readOnly: true }), subscribe(more))
    const copies = [watch(), watch({ view: 1 }), watch({ view: 1, depth: 2 })]
    for (const [index, { trader, side, lots, ticks, kind, earlier, look }] of steps.entries()) {
      if (index === 60) venue.advanceTo('2027-01-12 10:00')
      if (index === 200) copies[0] = watch()
      const open = venue.market.agents.get('ABCD'[trader]).orders.list()
      const old = open[earlier % open.length]
      const more = kind === 'replace' ? { replaces: old?.id } : kind
      const entry = order(
        `o${index}`,
        kind === 'replace' ? (old?.side ?? side) : side,
        lots * 10,
        30 + ticks / 10,
        more,
      )
      traders[trader].post(kind === 'cancel' ? { cancel: { id: old?.id } } : entry)
      if (!look) continue
      const [seen, real] = [
        copies.map((copy) => copy.lines()),
        engineBook(venue.market.listings.get(MARCH)),
      ]
      if (JSON.stringify(seen) !== JSON.stringify(real)) return t.same(seen, real)
      compared += real[0].length
    }
    trades += venue.journal.agentStreams.of('A').fills.position
  }
  t.ok(compared > 5000 && trades > 100, `${compared} orders compared, ${trades} trades`)
})

t.test('a closed call shows only that orders exist, and then its result', async (t) => {
  const venue = wsVenue({ at: '2027-01-12 09:00' })
  const watcher = venue.logOn('W')
  t.same(watcher.say(subscribe()), ['snapshot', '#1 done'])
  venue.logOn('A').ask(order('s', 'sell', 30, 30))
  t.match(watcher.read(), [
    { snapshot: { hidden: true, hasOffers: true, hasBids: false, orders: { length: 0 } } },
  ])
  venue.logOn('B').ask(order('b', 'buy', 10, 30))
  watcher.read()
  venue.advanceTo('2027-01-12 10:00')
  const [{ update }, { snapshot }] = watcher.read()
  t.match(update, {
    auction: { price: 30_000, quantity: 10 },
    trades: [{ phase: 1, quantity: 10 }],
  })
  t.same(plain(snapshot.orders), [{ publicId: 1, side: 2, price: 30_000, quantity: 20 }])
  venue.logOn('B').ask(order('c', 'buy', 10, 30))
  t.match(watcher.read(), [
    { update: { tradedToday: 20, trades: [{ trade: 2, phase: 2, price: 30_000 }] } },
  ])
  t.same(watcher.say({ unsubscribe: {} }), ['#2 done'])
  venue.logOn('B').ask(order('d', 'buy', 10, 30))
  t.same(watcher.hear(), [])
})

t.test("a bilateral auction's result is public, but its trades are not", async (t) => {
  for (const [clearing, shown] of [
    ['ccp', 1],
    ['bilateral', 0],
  ]) {
    const venue = wsVenue({ at: '2027-01-12 10:00' })
    const [wire] = ['B', 'A', 'I'].map((login) => venue.logOn(login))
    const operate = (name, input, by) =>
      venue.sequencer.submit({ type: 'operation', name, input, by })
    operate('requestAuction', { ...CARGO, clearing }, asAgent('I'))
    const operator = { login: 'operator', role: 'operator', agents: [] }
    operate('approveAuction', { auction: 1, guarantee: 0, fee: 0 }, operator)
    venue.advanceTo('2027-01-12 11:00')
    wire.ask(subscribe({ products: ['CARGO'] }))
    for (const line of ['I sell 50 @ 1.00', 'A buy 50 @ 1.00']) {
      venue.sequencer.submit(parseLine(line, 'CARGO'))
    }
    venue.advanceTo('2027-01-12 11:30')
    venue.flush()
    const record = venue.journal.trades.find(1)
    operate('cancelTradeAsOperator', { record, reason: 'An error' }, operator)
    venue.flush()
    const news = wire.read().flatMap(({ snapshot, update }) => snapshot ?? update ?? [])
    const all = (field) => news.flatMap((message) => message[field] ?? [])
    t.same([all('trades').length, all('cancelledTrades').length], [shown, shown], clearing)
    t.match(all('auction'), [{ quantity: 50 }], clearing)
  }
})
