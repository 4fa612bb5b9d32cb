import fc from 'fast-check'
import t from 'tap'
import { startSandbox } from '../../support/server.js'
import {
  buy,
  outcome,
  PRODUCT,
  sell,
  startRelay,
  trader,
  until,
} from '../../support/typed-client.js'

const venue = await startSandbox(t)
const shown = ({ live, bids, offers, tradedToday }) => ({ live, bids, offers, tradedToday })
const booksOf = (client) =>
  Promise.all([client.book(PRODUCT), client.levels(PRODUCT, { depth: 3 })])

t.test('a gap is noticed and mended, and an AON is taken by its id', async (t) => {
  const relay = await startRelay(t, venue)
  const [watcher, seller] = await Promise.all([
    trader(t, venue, 'WATCH', { wsUrl: relay.wsUrl }),
    trader(t, venue, 'SELL'),
  ])
  const book = await watcher.book(PRODUCT)
  const [seen, trades] = [[], []]
  book.on('change', () => seen.push(`${book.live} ${book.offers.length}`))
  book.on('trade', (trade) => trades.push(trade))
  let dropped = 0
  relay.down = ({ update }) => !update || dropped++ > 0
  await seller.order(sell(50, '30.00', { type: 'aon' }))
  await until(() => dropped === 1)
  await seller.order(sell(10, '30.10'))
  await until(() => book.offers.length === 2)
  t.same(seen, ['false 0', 'true 2'])
  const [{ publicId, quantity, price, aon }] = book.offers
  await watcher.order(buy(quantity, price, { type: 'take', target: publicId }))
  await until(() => trades.length === 1)
  t.has(
    { aon, trades },
    { aon: true, trades: [{ price: '30.00', quantity: 50, phase: 'continuous' }] },
  )
  book.close()
  t.equal(book.live, false)
})

const steps = fc.record({
  who: fc.nat(3),
  action: fc.constantFrom(
    'simple',
    'simple',
    'simple',
    'aon',
    'iceberg',
    'fak',
    'modify',
    'cancel',
  ),
  side: fc.constantFrom('buy', 'sell'),
  lots: fc.integer({ min: 2, max: 9 }),
  cents: fc.integer({ min: 10, max: 25 }),
})

function act(client, { action, side, lots, cents }) {
  const terms = { quantity: 10 * lots, price: `30.${side === 'buy' ? cents : cents + 8}` }
  const id = client.openOrders().at(-lots)?.id ?? 'none'
  if (action === 'cancel') return client.cancel(id)
  if (action === 'modify') return client.modify(id, lots % 2 ? terms : { quantity: 20 })
  const slices = action === 'iceberg' ? { peak: 10, step: lots % 2 ? '0.01' : '0' } : {}
  return client.order({ product: PRODUCT, side, type: action, ...terms, ...slices })
}

t.test('after random trading, books and open orders equal fresh snapshots', async (t) => {
  const traders = await Promise.all(['A', 'B', 'C', 'D'].map((login) => trader(t, venue, login)))
  const kept = await booksOf(traders[0])
  for (const seed of [1, 2, 3]) {
    const all = fc.sample(steps, { seed, numRuns: 400, unbiased: true })
    while (all.length > 0) {
      await Promise.all(all.splice(0, 5).map((step) => outcome(act(traders[step.who], step))))
    }
    await traders[0].positions()
    const fresh = await trader(t, venue, 'A', { readOnly: true })
    t.same((await booksOf(fresh)).map(shown), kept.map(shown))
    const byNumber = (one, other) => one.number - other.number
    t.same(traders[0].openOrders().sort(byNumber), fresh.openOrders().sort(byNumber))
  }
  t.ok(kept[0].bids.length > 20 && kept[0].tradedToday > 1000, 'the market was busy')
})
