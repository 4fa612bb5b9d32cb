import { deepStrictEqual, equal, ok } from 'node:assert/strict'
import fc from 'fast-check'
import t from 'tap'
import { AUCTION_METHODS, clearAuction } from '../../../core/auction/clearing.js'
import { accepts } from '../../../core/units.js'
import { bruteForceAuction } from '../../support/brute-force-auction.js'

const SMALL = fc.integer({ min: 1, max: 12 })
const HUGE = fc
  .integer({ min: 0, max: 9 })
  .chain((n) => fc.constantFrom(1, 3, 7).map((k) => k * 10 ** 12 + n))

/** Few prices, either side of zero, so that ties of every kind are common. */
function auctions(method, lots, ticks = fc.integer({ min: -6, max: 6 })) {
  const order = fc.record({
    side: fc.constantFrom('buy', 'sell'),
    ticks,
    lots,
    orderType: fc.constantFrom('simple', method === 'mibgas' ? 'aon' : 'iceberg'),
  })
  const rules = fc.record({
    method: fc.constant(method),
    lot: fc.constantFrom(1, 10),
    tick: fc.constantFrom(1, 10, 25),
    reference: fc.option(fc.integer({ min: -80, max: 80 }), { nil: undefined, freq: 3 }),
  })
  return fc
    .tuple(fc.array(order, { maxLength: 24, size: 'max' }), rules)
    .map(([orders, rules]) => ({
      rules,
      orders: orders.map(({ side, ticks, lots, orderType }, id) =>
        Object.freeze({ id, side, price: ticks * rules.tick, open: lots * rules.lot, orderType }),
      ),
    }))
}

const sum = (items) => items.reduce((total, item) => total + item.quantity, 0)

function checkInvariants({ price, quantity, fills, matches, excluded }, { lot }) {
  equal(sum(matches), quantity)
  for (const side of ['buy', 'sell']) {
    equal(sum(fills.filter((fill) => fill.order.side === side)), quantity)
  }
  for (const { order, quantity } of fills) {
    ok(accepts(order.side, order.price, price), 'no order trades beyond its limit')
    ok(quantity > 0 && quantity <= order.open && quantity % lot === 0)
    ok(order.orderType !== 'aon' || quantity === order.open, 'no AON is part-filled')
    ok(excluded.every((exclusion) => exclusion.order !== order))
    equal(sum(matches.filter((match) => match[order.side] === order)), quantity)
  }
}

/** Gives the deciding steps that the run met, so that a test can tell that it reached them all. */
function compare(arbitrary, numRuns) {
  const steps = new Set()
  const property = fc.property(arbitrary, ({ orders, rules }) => {
    const { basis, fills, matches, ...rest } = clearAuction(Object.freeze(orders), rules)
    const result = { ...rest, fills: [...fills], matches: [...matches] }
    deepStrictEqual(result, bruteForceAuction(orders, rules))
    checkInvariants(result, rules)
    steps.add(basis?.step ?? 'none')
  })
  fc.assert(property, { seed: 2027, numRuns })
  return [...steps].sort()
}

const STEPS = {
  mibgas: ['bounds', 'none'],
  lowest: ['lowest', 'none', 'volume'],
  highest: ['highest', 'none', 'volume'],
  symmetric: ['imbalance', 'middle', 'nearest', 'none', 'reference', 'surplus', 'volume'],
}

for (const method of AUCTION_METHODS) {
  t.test(`${method} agrees with the brute-force auction`, async (t) => {
    t.same(compare(auctions(method, SMALL), 2000), STEPS[method])
    t.same(compare(auctions(method, fc.constantFrom(1, 2)), 1000), STEPS[method], 'equal sizes')
  })
}

t.test('pro rata is exact where products pass 2^53', async (t) => {
  t.same(compare(auctions('mibgas', HUGE, fc.constantFrom(0, 1)), 1000), STEPS.mibgas)
})

t.test('prices far apart are ranked rightly', async (t) => {
  const ticks = fc.integer({ min: -(10 ** 13), max: 10 ** 13 })
  t.same(compare(auctions('mibgas', SMALL, ticks), 500), STEPS.mibgas)
})
