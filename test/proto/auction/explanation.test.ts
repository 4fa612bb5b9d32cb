import t from 'tap'
import { clearAuction } from '../../../core/auction/clearing.js'
import { orderOutcomes } from '../../../proto/auction/order-outcomes.js'
import { explainPrice } from '../../../proto/auction/price-explanation.js'
import { auctionBook } from '../../support/auction-book.js'

function explain(explainer, book, method = 'mibgas', reference = undefined) {
  const orders = auctionBook(...book.split(', ').filter(Boolean))
  const rules = { method, lot: 10, tick: 10, reference }
  return explainer(orders, clearAuction(orders, rules), rules)
}

const why = (...args) => explain(explainPrice, ...args)
const reasons = (...args) => explain(orderOutcomes, ...args).map(({ reason }) => reason)

t.test('a vertical crossing names the orders that bound it', async (t) => {
  t.strictSame(why('buy 10 @ 31.00, sell 10 @ 29.99'), [
    'It cannot be below 29.99, the highest sell that trades (order s1).',
    'It cannot be above 31.00, the lowest buy that trades (order b1).',
    '30.50 is midway between the two, rounded up to the tick.',
  ])
  t.strictSame(why('buy 10 @ 31.00, buy 10 @ 30.20, sell 10 @ 30.00, sell 10 @ 30.60'), [
    'It cannot be below 30.20, the highest buy left unfilled (order b2).',
    'It cannot be above 30.60, the lowest sell left unfilled (order s2).',
    '30.40 is midway between the two.',
  ])
  t.equal(why('buy 10 @ 30, sell 10 @ 30').at(-1), 'The two bounds meet.')
})

t.test('an auction that does not trade says why', async (t) => {
  t.strictSame(why(''), ['The book is empty.'])
  t.strictSame(why('sell 10 @ 30'), ['The book has no buy order.'])
  t.strictSame(why('buy 10 @ 29, buy 10 @ 28, sell 10 @ 30, sell 10 @ 31'), [
    'The best buy, at 29.00, is below the best sell, at 30.00.',
  ])
  t.strictSame(why('buy 10 @ 31, sell 20 @ 30 aon'), [
    'Without the excluded AON orders, the book has no sell order.',
  ])
})

t.test('an OMIP price names the step that decided', async (t) => {
  const balanced = 'buy 10 @ 31, sell 10 @ 30'
  const symmetric = (book, reference) => why(book, 'symmetric', reference).slice(1).join(' ')
  t.strictSame(why('buy 10 @ 30, sell 20 @ 30', 'lowest'), [
    'The most that can trade is 10, only at 30.00.',
  ])
  t.strictSame(why(balanced, 'highest'), [
    'The most that can trade is 10, at every price from 30.00 to 31.00.',
    'This method takes the highest of them.',
  ])
  t.match(symmetric(`${balanced}, buy 10 @ 30.99`), /^Only 31.00 has the least imbalance .*, 0\.$/)
  t.match(
    symmetric('buy 30 @ 31, sell 10 @ 30'),
    /least, 20, from 30.00 to 31.00. Demand .* highest/,
  )
  t.match(
    symmetric('buy 10 @ 31, sell 30 @ 30'),
    /least, 20, from 30.00 to 31.00. Supply .* lowest/,
  )
  t.match(
    symmetric(balanced, 30_250),
    /^Demand equals supply from 30.00 to 31.00. .* 30.25, lies in/,
  )
  t.match(symmetric(balanced, 35_000), /35.00, lies outside that interval, so the nearer end/)
  t.match(
    symmetric(`${balanced}, buy 10 @ 30.40, sell 10 @ 30.41`),
    /turns .* between 30.40 and 30.41. With no reference/,
  )
})

t.test('an order at the price is told why it was not filled', async (t) => {
  const book = 'buy 20 @ 31, sell 30 @ 30, sell 10 @ 30'
  const shared = 'pro rata: orders for 40 at this price share 20'
  const behind = 'orders ranked ahead took the volume'
  t.strictSame(reasons(book), ['filled', shared, shared])
  t.strictSame(reasons(book, 'highest'), ['filled', 'takes the last of the volume', behind])
  t.strictSame(reasons(`${book}, sell 20 @ 30 aon`), ['filled', behind, behind, 'filled'])
  t.strictSame(reasons('buy 10 @ 30'), ['unmatched'])
})
