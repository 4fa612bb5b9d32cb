import assert from 'node:assert/strict'
import t from 'tap'
import { STANDARD_FAMILIES } from '../../../core/products/families.js'
import { DEFAULT_SETTINGS } from '../../../core/settings.js'
import { formatPrice } from '../../../core/units.js'
import { parseMadridTime } from '../../../proto/madrid-time.js'
import { bookRequest, parseBook, readBodies, RebuiltBook } from '../../support/fix-market-data.js'
import { fixVenue } from '../../support/fix-venue.js'
import { NaiveMarket } from '../../support/naive/market.js'
import { RandomTraders } from '../../support/naive/random-traders.js'

/** For a longer run, set `SEEDS` and `TAP_TIMEOUT`. */
const SEEDS = Number(process.env.SEEDS ?? 6)
const START = '2027-01-12 07:00'
const END = parseMadridTime('2027-01-15 12:00')
const PRODUCTS = ['GMES 2703', 'GMES 2704']
const families = STANDARD_FAMILIES.filter(({ name }) => name === 'GMES')
const settings = { ...DEFAULT_SETTINGS, sandbox: true, families }

const VIEWS = [
  { id: 'orders', terms: '264=0|266=N', byLevel: false, depth: Infinity },
  { id: 'levels', terms: '264=0|266=Y', byLevel: true, depth: Infinity },
  { id: 'best-orders', terms: '264=2|266=N', byLevel: false, depth: 2 },
  { id: 'best-levels', terms: '264=2|266=Y', byLevel: true, depth: 2 },
  { id: 'top', terms: '264=1|265=0', byLevel: true, depth: 1 },
]

/** What a subscriber should hold, worked out from the engine's orders alone. */
function expectedLines({ book, phase }, { byLevel, depth }) {
  return [book.buys, book.sells].flatMap((side, code) => {
    const orders = [...side.orders()]
    if (['UPC', 'AUC', 'MAT'].includes(phase)) return orders.length > 0 ? [`${code}`] : []
    return [...new Set(orders.map(({ price }) => price))].slice(0, depth).flatMap((price) => {
      const queue = orders.filter((order) => order.price === price)
      const start = `${code} ${formatPrice(price)}`
      const total = queue.reduce((sum, { shown }) => sum + shown, 0)
      if (byLevel) return `${start} ${total} ${queue.length}`
      return queue.map(
        ({ shown, publicId, orderType }) =>
          `${start} ${shown} ${publicId}${orderType === 'aon' ? ' G' : ''}`,
      )
    })
  })
}

class Subscriber {
  constructor(venue, view) {
    Object.assign(this, { venue, view, wire: venue.logOn(view.id) })
    this.subscribe()
  }

  subscribe() {
    this.books = new Map(PRODUCTS.map((product) => [product, new RebuiltBook()]))
    this.wire.post('V', bookRequest('md', `263=1|${this.view.terms}`, '0124B', PRODUCTS))
  }

  read() {
    for (const message of readBodies(this.wire).filter((body) => /^35=[WX]/.test(body))) {
      const parsed = parseBook(message)
      this.books.get(parsed[55] ?? parsed.entries[0][55]).apply(parsed)
    }
  }

  check() {
    this.read()
    for (const [product, book] of this.books) {
      const listing = this.venue.market.listings.get(product)
      assert.deepEqual(book.lines(), expectedLines(listing, this.view))
    }
  }
}

function run(seed, reached) {
  const venue = fixVenue({ at: START, settings })
  const trades = new Map(PRODUCTS.map((product) => [product, []]))
  const naive = new NaiveMarket(venue.clock.time, settings, (event) => {
    if (event.type === 'phase') reached.add(event.phase)
    if (event.type === 'restated' && event.repriced) reached.add('iceberg step')
    if (event.type !== 'trade') return
    reached.add(event.phase)
    const phase = event.phase === 'auction' ? 'AUC' : 'CON'
    trades.get(event.product).push(`${event.quantity}@${formatPrice(event.price)} ${phase}`)
  })
  const traders = new RandomTraders(seed, naive)
  const send = (command, time) => {
    venue.clock.time = time
    venue.sequencer.submit(command)
    naive.apply(command, time)
  }
  for (const admission of traders.agents) send(admission, venue.clock.time)
  const subscribers = VIEWS.map((view) => new Subscriber(venue, view))
  const [steady, ...restless] = subscribers
  while (naive.time < END) {
    send(traders.nextCommand(), traders.nextTime())
    if (traders.oneIn(60)) {
      const subscriber = traders.pick(restless)
      subscriber.wire.post('V', bookRequest('md', '263=2|264=0'))
      subscriber.read()
      send(traders.nextCommand(), traders.nextTime())
      subscriber.subscribe()
    }
    // Joins a topic that has changes waiting.
    if (traders.oneIn(30)) venue.feed.snapshot({ product: PRODUCTS[0], view: 'orders', depth: 0 })
    if (traders.oneIn(4)) for (const subscriber of subscribers) subscriber.check()
  }
  steady.check()
  for (const [product, book] of steady.books) assert.deepEqual(book.trades, trades.get(product))
}

t.test('a book rebuilt from FIX market data equals the engine’s, in every view', async (t) => {
  const reached = new Set()
  for (let seed = 1; seed <= SEEDS; seed++) {
    if (!t.doesNotThrow(() => run(seed, reached), `seed ${seed}`)) return
  }
  const kinds = ['AUC', 'CON', 'FIN', 'MAT', 'UPC', 'auction', 'continuous', 'iceberg step']
  t.same([...reached].sort(), kinds)
})
