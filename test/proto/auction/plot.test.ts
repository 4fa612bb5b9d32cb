import t from 'tap'
import { clearAuction } from '../../../core/auction/clearing.js'
import { priceAxis } from '../../../proto/auction/axes.js'
import { aggregateCurve } from '../../../proto/auction/curves.js'
import { plotAuction } from '../../../proto/auction/plot.js'
import { auctionBook } from '../../support/auction-book.js'

const plot = (orders) =>
  plotAuction(orders, clearAuction(orders, { method: 'mibgas', lot: 1, tick: 10 }))
const curves = (svg) =>
  [...svg.matchAll(/<path d="([^"]+)"[^>]* clip-path/g)].map(([, path]) => path)

/** Whether a path of horizontal and vertical strokes passes through a point. */
function passesThrough(path, x, y) {
  let [atX, atY] = path.match(/\d+/g).map(Number)
  return [...path.matchAll(/([HV])(\d+)/g)].some(([, stroke, to]) => {
    const [fromX, fromY] = [atX, atY]
    if (stroke === 'H') atX = Number(to)
    else atY = Number(to)
    return (x - fromX) * (x - atX) <= 0 && (y - fromY) * (y - atY) <= 0
  })
}

t.test('a curve adds up each price, best first', async (t) => {
  const orders = auctionBook('buy 1 @ -2', 'buy 2 @ 10', 'sell 8 @ 1', 'buy 4 @ -2')
  t.strictSame(aggregateCurve(orders, 'buy'), [
    { price: 10_000, total: 2 },
    { price: -2000, total: 7 },
  ])
})

t.test('the crossing lies on both curves, and not on the one with the excluded AON', async (t) => {
  const svg = plot(auctionBook('buy 100 @ 31', 'sell 150 @ 29 aon', 'sell 80 @ 30.50'))
  const [, x, y] = /<circle cx="(\d+)" cy="(\d+)"/.exec(svg).map(Number)
  t.strictSame(
    curves(svg).map((path) => passesThrough(path, x, y)),
    [true, true, false],
  )
  t.match(svg, '>80 at 31.00<')
})

t.test('a book with no trade still draws', async (t) => {
  for (const orders of [[], auctionBook('buy 10 @ 0')]) {
    const svg = plot(orders)
    t.equal(curves(svg).length, orders.length)
    t.notMatch(svg, /NaN|Infinity|undefined|<circle/)
  }
})

t.test('a far price does not flatten the crossing', async (t) => {
  const prices = [29_000, 30_000, 31_000, 9_999_990]
  t.equal(priceAxis(prices, 30_000).marks.at(-1), 31_500)
  t.ok(priceAxis(prices, 9_999_990).marks.at(-1) >= 9_999_990, 'unless it is the price')
})

t.test('a large book makes a small file', async (t) => {
  const sells = Array.from({ length: 20_000 }, (_, index) => `sell 1 @ ${index}`)
  t.ok(plot(auctionBook('buy 5000 @ 9000', ...sells)).length < 10_000)
})
