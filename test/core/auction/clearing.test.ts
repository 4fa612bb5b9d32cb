import t from 'tap'
import { clearAuction } from '../../../core/auction/clearing.js'
import { formatPrice } from '../../../core/units.js'
import { auctionBook } from '../../support/auction-book.js'

const RULES = { method: 'mibgas', lot: 10, tick: 10 }

function clear(book, rules = {}) {
  const result = clearAuction(auctionBook(...book.split(', ')), { ...RULES, ...rules })
  return [
    ...result.excluded.map((aon) => `${aon.order.id} excluded, ${aon.wouldFill} of ${aon.volume}`),
    result.price === undefined ? 'nothing' : `${result.quantity} @ ${formatPrice(result.price)}`,
    ...[...result.matches].map(({ buy, sell, quantity }) => `${buy.id}/${sell.id} ${quantity}`),
  ]
}

const MIBGAS = {
  'a vertical crossing takes the mean, rounded up': [
    'buy 100 @ 31.00, sell 100 @ 29.99',
    ['100 @ 30.50', 'b1/s1 100'],
  ],
  'unmatched orders tighten the bounds': [
    'buy 100 @ 31.00, buy 50 @ 30.20, sell 100 @ 30.00, sell 50 @ 30.60',
    ['100 @ 30.40', 'b1/s1 100'],
  ],
  'the marginal orders share pro rata': [
    'buy 100 @ 31.00, sell 70 @ 30.00, sell 50 @ 30.00, sell 30 @ 30.00',
    ['100 @ 30.00', 'b1/s1 50', 'b1/s2 30', 'b1/s3 20'],
  ],
  'between equal remainders the larger allocation gets the spare lot': [
    'buy 20 @ 31.00, sell 10 @ 30.00, sell 30 @ 30.00',
    ['20 @ 30.00', 'b1/s2 20'],
  ],
  'between equal orders the earlier gets the spare lot': [
    'buy 10 @ 31.00, buy 10 @ 31.00, sell 10 @ 30.00',
    ['10 @ 31.00', 'b1/s1 10'],
  ],
  'an AON on the crossing is excluded and plays no part in the price': [
    'buy 100 @ 31.00, sell 150 @ 29.00 aon, sell 80 @ 30.50',
    ['s1 excluded, 100 of 100', '80 @ 31.00', 'b1/s2 80'],
  ],
  'at one price AONs come first, the larger ahead': [
    'buy 100 @ 31.00, sell 60 @ 30.00, sell 70 @ 30.00 aon, sell 40 @ 30.00 aon',
    ['s3 excluded, 30 of 100', '100 @ 30.00', 'b1/s2 70', 'b1/s1 30'],
  ],
  'an AON that gets nothing is merely unmatched, and bounds the price': [
    'buy 100 @ 31.00, sell 100 @ 30.00, sell 50 @ 30.20 aon',
    ['100 @ 30.10', 'b1/s1 100'],
  ],
  'one exclusion can bring on another': [
    'buy 100 @ 31.00 aon, sell 150 @ 29.00 aon, sell 80 @ 30.50',
    ['s1 excluded, 100 of 100', 'b1 excluded, 80 of 80', 'nothing'],
  ],
  'a negative mean rounds towards the higher price': [
    'buy 10 @ -1.00, sell 10 @ -1.03',
    ['10 @ -1.01', 'b1/s1 10'],
  ],
  'zero is a price': ['buy 10 @ 0.00, sell 10 @ -0.01', ['10 @ 0.00', 'b1/s1 10']],
}

for (const [name, [book, expected]] of Object.entries(MIBGAS)) {
  t.test(name, async (t) => t.strictSame(clear(book), expected))
}

t.test('remainders are compared exactly, however large the orders', async (t) => {
  const book = 'sell 500000000000001 @ 1, sell 500000000000000 @ 1, buy 1000000000000000 @ 2'
  t.strictSame(clear(book, { lot: 1 }), [
    '1000000000000000 @ 1.00',
    'b1/s1 500000000000000',
    'b1/s2 500000000000000',
  ])
})

t.test('the OMIP methods allocate by time', async (t) => {
  const book = 'buy 20 @ 31.00, sell 10 @ 30.00, sell 30 @ 30.00'
  t.strictSame(clear(book, { method: 'lowest' }), ['20 @ 30.00', 'b1/s1 10', 'b1/s2 10'])
  t.strictSame(clear(book, { method: 'highest' }), ['20 @ 31.00', 'b1/s1 10', 'b1/s2 10'])
})

t.test('the symmetric method finds a tick that nobody bid, among 10^15', async (t) => {
  const book = 'buy 10 @ 999999999999, buy 10 @ 30.000, sell 10 @ -999999999999, sell 10 @ 30.002'
  t.strictSame(clear(book, { method: 'symmetric', tick: 1 }), ['10 @ 30.001', 'b1/s1 10'])
})

t.test('fifty thousand AONs are excluded in turn', async (t) => {
  const aons = Array.from({ length: 50_000 }, () => auctionBook('sell 20 @ 29.00 aon')[0])
  const result = clearAuction([...aons, ...auctionBook('buy 10 @ 31', 'sell 10 @ 30')], RULES)
  t.strictSame([result.price, result.quantity], [30_500, 10])
  t.ok(aons.every((aon, index) => result.excluded[index].order === aon))
})

t.test('a book that breaks the contract is refused, not cleared wrongly', async (t) => {
  t.throws(() => clear('buy 10 @ 30.005'), /cannot take the price 30005/)
  t.throws(() => clear('buy 15 @ 30.00'), /cannot take the quantity 15/)
  t.throws(() => clear('buy 10 @ 30.00 aon', { method: 'lowest' }), /takes no AON/)
  t.throws(() => clear('buy 9e15 @ 30.00, sell 9e15 @ 30.00'), /too large/)
})
