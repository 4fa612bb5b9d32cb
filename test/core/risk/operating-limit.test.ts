import t from 'tap'
import { STANDARD_FAMILIES } from '../../../core/products/families.js'
import { hasCommitments } from '../../../core/risk/account.js'
import { checkOperatingLimit, setTaxRate } from '../../../core/risk/operating-limit.js'
import { buyValue, taxedDown } from '../../../core/risk/valuation.js'
import { cancellations, cents, free, SPOT, spotMarket } from '../../support/risk.js'

t.test('a buy worth exactly the free limit passes, and one cent more does not', async (t) => {
  const exact = spotMarket('3631.21')
  t.same(exact.send('A buy 100 @ 30.01'), ['rest A buy 100 @ 30.01'])
  t.equal(free(exact), '0.00')
  exact.send('cancel A')
  t.equal(free(exact), '3631.21')

  const short = spotMarket('3631.20')
  t.same(short.send('A buy 100 @ 30.01'), ['refuse A operating_limit'])
  t.equal(
    short.events[0].message,
    'The buy is worth 3631.21 EUR with tax, and the free Operating Limit is 3631.20 EUR.',
  )
})

t.test('values are exact on both sides of 2^53', async (t) => {
  const days = (count) => ({ firstDelivery: 1, lastDelivery: count })
  t.equal(buyValue(days(1), 30_010, 1, 2100), 36_32, '36.3121 is rounded up')
  t.equal(buyValue(days(1), -30_010, 1, 2100), 36_32, 'a price counts in absolute value')
  t.equal(buyValue(days(1), 9_999_990, 20_000, 10_000), 399_999_600_00)
  // In a double, the last digit of these two products is lost, and with it a cent.
  t.equal(buyValue(days(1), 1_000_000_090_001, 1, 1), 1_000_100_090_02)
  t.equal(taxedDown(1_000_000_009_999, 1), 1_000_100_009_99)
  t.equal(buyValue(days(366), 9_999_990, 20_000, 2100), 88_571_911_428_00)
})

t.test('sales and Futures need no guarantees', async (t) => {
  t.same(spotMarket('0').send('A sell 100 @ 30'), ['rest A sell 100 @ 30.00'])
  const futures = spotMarket('0', [], { product: 'GMES 2703' })
  t.same(futures.send('A buy 100 @ 30'), ['rest A buy 100 @ 30.00'])
})

t.test('a modification counts only the difference', async (t) => {
  const market = spotMarket('4000', ['A buy 100 @ 30', 'A2 buy 110 @ 30 replaces A'])
  t.equal(free(market), '7.00')
  t.same(market.send('A3 buy 111 @ 30 replaces A2'), ['refuse A3 operating_limit'])
  t.same([market.book(), free(market)], [['A2 buy 110 @ 30.00'], '7.00'])
})

t.test('an agent that is short may reduce a buy, and nothing more', async (t) => {
  const market = spotMarket('4000', ['A buy 100 @ 30'])
  market.operate('setComplementaryRequirement', { agent: 'A', amount: cents('3000'), reason: 'x' })
  t.equal(free(market), '-2630.00')
  t.same(market.send('A2 buy 1 @ 1'), ['refuse A2 operating_limit'])
  market.given(['A3 buy 90 @ 30 replaces A'])
  t.equal(free(market), '-2267.00')
})

t.test('a fill turns what was held into an obligation at the price paid', async (t) => {
  const market = spotMarket('4000', ['S sell 40 @ 29', 'A buy 100 @ 30'])
  t.equal(free(market), '418.40', '1,403.60 owed and 2,178.00 held')
  const [cancel] = cancellations(market)
  t.equal(free(market, 'S'), '999998000.00', "the seller's right is retained")
  cancel()
  t.equal(free(market), '1822.00')
  t.notOk(hasCommitments(market.market.agents.get('S')))
  t.ok(hasCommitments(market.market.agents.get('A')))
})

t.test('a market order is worth what its walk costs, iceberg steps included', async (t) => {
  const book = ['S sell 30 @ 30 peak 10 step 1']
  t.same(spotMarket('1125.29', book).send('A buy 50 market'), ['refuse A operating_limit'])
  const market = spotMarket('1125.30', [...book, 'A buy 50 market'])
  t.equal(free(market), '0.00')
})

t.test('a FAK counts whole, and gives back what it does not trade', async (t) => {
  const market = spotMarket('3630', ['S sell 10 @ 30'])
  t.same(market.send('A buy 101 @ 30 fak'), ['refuse A operating_limit'])
  market.given(['A buy 100 @ 30 fak'])
  t.equal(free(market), '3267.00')
})

t.test('an iceberg counts whole, at its first price', async (t) => {
  const market = spotMarket('3630', ['A buy 100 @ 30 peak 10 step 1'])
  t.equal(free(market), '0.00')
  market.given(['S sell 20 @ 29'])
  t.equal(free(market), '12.10', 'only the slice bought at 29 has cost less')
})

t.test('a take is checked like any buy', async (t) => {
  const market = spotMarket('3629.99', ['S sell 100 @ 30 aon'])
  t.same(market.send('A buy 100 @ 30 takes S'), ['refuse A operating_limit'])
})

t.test('the limit is named before a self-match', async (t) => {
  t.same(spotMarket('1', ['A sell 10 @ 30']).send('A2 buy 10 @ 30'), ['refuse A2 operating_limit'])
})

t.test("an auction's lower price frees the difference", async (t) => {
  const market = spotMarket('4000', ['A buy 100 @ 32', 'S sell 100 @ 28'], {
    at: '2027-01-12 09:00',
  })
  t.equal(free(market), '128.00')
  market.at('09:30')
  t.equal(free(market), '370.00')
})

t.test('stored orders use nothing until their auction, which checks them in turn', async (t) => {
  const stored = ['A buy 100 @ 30', 'A2 buy 20 @ 30', 'A3 buy 10 @ 30'].map(
    (line) => `${line} for 2027-01-12`,
  )
  const market = spotMarket('4000', stored, { at: '2027-01-11 10:00' })
  t.equal(free(market), '4000.00')
  t.same(market.at('2027-01-12 08:30'), ['AUC', 'remove A2 20 operating_limit'])
  t.equal(free(market), '7.00')
  market.at('18:00')
  t.equal(free(market), '4000.00')
})

t.test('at re-entry the earliest orders have the first claim', async (t) => {
  const market = spotMarket('726', ['A buy 10 @ 30', 'A2 buy 10 @ 30'], { at: '2027-01-12 09:00' })
  market.operate('setComplementaryRequirement', { agent: 'A', amount: 1, reason: 'x' })
  t.same(market.at('09:35'), ['MAT', 'CON', 'remove A2 10 operating_limit'])
})

t.test('a new tax rate values open buys and obligations again', async (t) => {
  const market = spotMarket('4000', ['S sell 40 @ 30', 'A buy 100 @ 30'])
  setTaxRate(market.market.agents.get('A'), 1000)
  t.equal(free(market), '700.00')
  market.send('cancel A')
  t.equal(free(market), '2680.00')
})

t.test('a longer Spot product is owed, and paid, day by day', async (t) => {
  const month = STANDARD_FAMILIES.find(({ name }) => name === 'GMES')
  const settings = { families: [{ ...month, segment: 'spot', tradesUntil: 1 }] }
  const options = { product: 'GMES 2702', settings, at: '2027-01-31 10:00' }
  const market = spotMarket('10164', ['S sell 10 @ 30', 'A buy 10 @ 30'], options)
  t.equal(free(market), '0.00')
  market.at('2027-02-10 09:00')
  market.operate('recordPayments', { rows: [{ agent: 'A', amount: 2541_00, reference: 'r' }] })
  t.equal(free(market), '2541.00')
})

t.test('a buy outside the book is checked against the same limit', async (t) => {
  const { market } = spotMarket('3630')
  const check = (code, quantity) =>
    checkOperatingLimit(market.agents.get('A'), market.listings.get(code).product, 30_000, quantity)
  t.same([check(SPOT, 100), check('GMES 2703', 101)], [undefined, undefined])
  t.match(check(SPOT, 101), { reason: 'operating_limit' })
})
