import t from 'tap'
import { continuous } from '../../support/story.js'

const MONTH = 'GMES 2703'
/** Its lot is 1. */
const SPOT = 'WD_TVB_Tu270112'

t.test('best price goes first, then the earliest, each at the resting price', async (t) => {
  const market = continuous(MONTH, ['A sell 10 @ 30.10', 'B sell 10 @ 30.00', 'C sell 10 @ 30.00'])
  t.same(market.send('D buy 30 @ 31.00'), [
    'trade D/B 10 @ 30.00',
    'trade D/C 10 @ 30.00',
    'trade D/A 10 @ 30.10',
  ])
  t.same(market.book(), [])
})

t.test('an AON has no special priority', async (t) => {
  const market = continuous(MONTH, ['A buy 10 @ 30.00', 'B buy 20 @ 30.00 aon'])
  t.same(market.send('C sell 20 @ 30.00'), ['trade A/C 10 @ 30.00', 'rest C sell 10 @ 30.00'])
})

t.test('a sweep rests what is left', async (t) => {
  const market = continuous(SPOT, ['A buy 100 @ 30', 'B buy 100 @ 30'])
  t.same(market.send('C sell 309 @ 30'), [
    'trade A/C 100 @ 30.00',
    'trade B/C 100 @ 30.00',
    'rest C sell 109 @ 30.00',
  ])
})

t.test('an AON too large to fill is skipped', async (t) => {
  const market = continuous(MONTH, ['A sell 100 @ 30.00 aon', 'B sell 40 @ 30.10'])
  t.same(market.send('C buy 50 @ 30.10'), ['trade C/B 40 @ 30.10', 'rest C buy 10 @ 30.10'])
})

t.test('an incoming AON trades with several orders, each at its own price', async (t) => {
  const market = continuous(SPOT, ['A buy 50 @ 33', 'B buy 50 @ 30'])
  t.same(market.send('C sell 100 @ 30 aon'), ['trade A/C 50 @ 33.00', 'trade B/C 50 @ 30.00'])
})

t.test('the walk is greedy: it seeks no other combination for an FOK or AON', async (t) => {
  const market = continuous(MONTH, ['A sell 30 @ 30.00', 'B sell 50 @ 30.10 aon'])
  t.same(market.send('C buy 50 @ 30.10 fok'), ['remove C 50 unfilled'])
  t.same(market.send('D buy 50 @ 30.10 aon'), ['rest D buy 50 @ 30.10'])
  t.same(market.send('E buy 80 @ 30.10 fok'), ['trade E/A 30 @ 30.00', 'trade E/B 50 @ 30.10'])
})

t.test('only an incoming order starts a trade, so AONs can leave the book crossed', async (t) => {
  const market = continuous(MONTH, ['A buy 100 @ 31.00 aon'])
  t.same(market.send('B sell 60 @ 31.00'), ['rest B sell 60 @ 31.00'])
  t.same(market.send('C sell 40 @ 31.00'), ['rest C sell 40 @ 31.00'])
  t.same(market.book(), ['A buy 100 @ 31.00', 'B sell 60 @ 31.00', 'C sell 40 @ 31.00'])
})

t.test('the remainder of a market or FAK order is removed', async (t) => {
  const market = continuous(MONTH, ['A sell 10 @ 30.00', 'B sell 10 @ 9999.99'])
  t.same(market.send('C buy 30 @ 31.00 fak'), ['trade C/A 10 @ 30.00', 'remove C 20 unfilled'])
  t.same(market.send('D buy 30 market'), ['trade D/B 10 @ 9999.99', 'remove D 20 unfilled'])
  t.same(market.send('E sell 30 market'), ['remove E 30 unfilled'])
})

t.test("a market order's price is ignored", async (t) => {
  const market = continuous(MONTH, ['A sell 10 @ 30.00'])
  t.same(market.send('B buy 10 @ 1.234 market'), ['trade B/A 10 @ 30.00'])
})

t.test("an iceberg's slices step away from the market", async (t) => {
  const selling = continuous(MONTH, ['A sell 50 @ 30.00 peak 20 step 0.10'])
  t.same(selling.send('B buy 50 @ 30.10'), [
    'trade B/A 20 @ 30.00',
    'slice A sell 30 @ 30.10',
    'trade B/A 20 @ 30.10',
    'slice A sell 10 @ 30.20',
    'rest B buy 10 @ 30.10',
  ])
  const buying = continuous(MONTH, ['A buy 50 @ 30.00 peak 20 step 0.10'])
  t.same(buying.send('B sell 20 @ 30.00'), ['trade A/B 20 @ 30.00', 'slice A buy 30 @ 29.90'])
})

t.test('a new slice joins the back of the queue, ahead of worse prices', async (t) => {
  const market = continuous(MONTH, [
    'A sell 30 @ 30.00 peak 20',
    'B sell 10 @ 30.00',
    'C sell 10 @ 30.01',
  ])
  t.same(market.send('D buy 50 @ 30.01'), [
    'trade D/A 20 @ 30.00',
    'slice A sell 10 @ 30.00',
    'trade D/B 10 @ 30.00',
    'trade D/A 10 @ 30.00',
    'trade D/C 10 @ 30.01',
  ])
})

t.test('an incoming iceberg trades its whole quantity, then shows a full peak', async (t) => {
  const market = continuous(MONTH, ['A sell 50 @ 30.00'])
  t.same(market.send('B buy 100 @ 30.00 peak 20'), [
    'trade B/A 50 @ 30.00',
    'rest B buy 50 @ 30.00',
  ])
  t.same(market.send('C sell 10 @ 30.00'), ['trade B/C 10 @ 30.00'])
  t.same(market.send('D sell 10 @ 30.00'), ['trade B/D 10 @ 30.00', 'slice B buy 30 @ 30.00'])
})

t.test('hidden quantity counts for an FOK, as far as its steps stay within reach', async (t) => {
  const market = continuous(MONTH, ['A sell 30 @ 30.00 peak 10 step 0.10'])
  t.same(market.send('B buy 30 @ 30.10 fok'), ['remove B 30 unfilled'])
  t.same(market.send('C buy 20 @ 30.10 fok'), [
    'trade C/A 10 @ 30.00',
    'slice A sell 20 @ 30.10',
    'trade C/A 10 @ 30.10',
    'slice A sell 10 @ 30.20',
  ])
})

t.test('an iceberg that steps out of the allowed prices is removed', async (t) => {
  const market = continuous(MONTH, ['A buy 50 @ 0.10 peak 20 step 0.10'])
  t.same(market.send('B sell 30 market'), [
    'trade A/B 20 @ 0.10',
    'remove A 30 unfilled',
    'remove B 10 unfilled',
  ])
})

t.test('a take selects one AON exactly, ahead of better prices', async (t) => {
  const market = continuous(MONTH, ['A sell 50 @ 29.00', 'B sell 50 @ 30.00 aon'])
  t.same(market.send('C buy 40 @ 30.00 takes B'), ['refuse C unknown_order'])
  t.same(market.send('C buy 50 @ 30.10 takes B'), ['refuse C unknown_order'])
  t.same(market.send('C sell 50 @ 30.00 takes B'), ['refuse C unknown_order'])
  t.same(market.send('C buy 50 @ 29.00 takes A'), ['refuse C unknown_order'])
  t.same(market.send('B2 buy 50 @ 30.00 takes B'), ['refuse B2 self_match'])
  t.same(market.send('C buy 50 @ 30.00 takes B'), ['trade C/B 50 @ 30.00'])
  t.same(market.book(), ['A sell 50 @ 29.00'])
})

t.test('a take may not cross an order of the business group', async (t) => {
  const agents = { A: { group: 'North' }, C: { group: 'North' } }
  const market = continuous(MONTH, ['A sell 50 @ 29.00', 'B sell 50 @ 30.00 aon'], { agents })
  t.same(market.send('C buy 50 @ 30.00 takes B'), ['refuse C group_match'])
})
