import t from 'tap'
import { orderCommand } from '../../../core/commands.js'
import { auction, continuous } from '../../support/story.js'

const MONTH = 'GMES 2703'
const SPOT = 'WD_TVB_Tu270112'
const NORTH = { A: { group: 'North' }, B: { group: 'North' } }

t.test('a value off the tick or lot is refused, never rounded', async (t) => {
  const market = continuous(MONTH)
  for (const quantity of ['15', '10.5', '0', '-10', '20010']) {
    t.same(market.send(`A buy ${quantity} @ 30.00`), ['refuse A bad_quantity'], quantity)
  }
  for (const price of ['30.005', '30.0001', '0', '-1', '10000.00']) {
    t.same(market.send(`A buy 10 @ ${price}`), ['refuse A bad_price'], price)
  }
  t.same(market.send('A buy 20000 @ 0.01'), ['rest A buy 20000 @ 0.01'])
  t.same(market.send('B sell 10 @ 9999.99'), ['rest B sell 10 @ 9999.99'])
})

t.test('one price has many spellings', async (t) => {
  const market = continuous(MONTH, ['A sell 100.0 @ 31.5', 'B sell 100 @ 031.500'])
  t.same(market.send('C buy 200 @ 31.50'), ['trade C/A 100 @ 31.50', 'trade C/B 100 @ 31.50'])
})

t.test("an iceberg's peak is whole lots below the total, and its step whole ticks", async (t) => {
  const market = continuous(MONTH)
  for (const peak of [0, 15, 50]) {
    t.same(market.send(`A buy 50 @ 30 peak ${peak}`), ['refuse A bad_quantity'])
  }
  for (const step of ['0.005', '-0.01']) {
    t.same(market.send(`A buy 50 @ 30 peak 40 step ${step}`), ['refuse A bad_price'])
  }
  t.same(market.send('A buy 50 @ 30 step 0.01'), ['refuse A not_allowed'])
})

t.test('a refusal gives the first word that applies, and changes nothing', async (t) => {
  const market = continuous(MONTH, ['A sell 10 @ 30.00'])
  t.same(market.send('A buy 15 @ 0 auction', { product: 'GMES 1804' }), [
    'refuse A unknown_product',
  ])
  t.same(market.send('A buy 15 @ 0 auction replaces A9 for 2027-01-13'), ['refuse A closed'])
  t.same(market.send('A buy 15 @ 0 auction replaces A9'), ['refuse A unknown_order'])
  t.same(market.send('A buy 15 @ 0 auction'), ['refuse A duplicate_id'])
  t.same(market.send('A2 buy 15 @ 0 auction'), ['refuse A2 not_allowed'])
  t.same(market.send('A2 buy 15 @ 0'), ['refuse A2 bad_quantity'])
  t.match(market.events, [{ message: /multiple of 10 from 10 to 20000/ }])
  t.same(market.send('A2 buy 10 @ 0'), ['refuse A2 bad_price'])
  t.same(market.send('A2 buy 10 @ 30'), ['refuse A2 self_match'])
  t.same(market.send('A2 buy 10 @ 29'), ['rest A2 buy 10 @ 29.00'])
  t.same(market.book(), ['A2 buy 10 @ 29.00', 'A sell 10 @ 30.00'])
})

t.test('an auction takes simple orders, and AONs from liquidity providers', async (t) => {
  const market = auction(MONTH, [], { agents: { A: { liquidityProvider: false } } })
  t.same(market.send('B sell 20 @ 31 aon'), ['rest B sell 20 @ 31.00'])
  for (const terms of ['market', 'fak', 'fok', 'peak 10', 'aon', 'takes B']) {
    t.same(market.send(`A buy 20 @ 31 ${terms}`), ['refuse A not_allowed'], terms)
  }
  t.same(market.send('A buy 20 @ 31 auction'), ['rest A buy 20 @ 31.00'])
})

t.test('validity must suit the phase and the type', async (t) => {
  const market = continuous(MONTH)
  t.same(market.send('A buy 20 @ 30 auction'), ['refuse A not_allowed'])
  for (const terms of ['market', 'fak', 'fok', 'peak 10', 'aon']) {
    t.same(market.send(`A buy 20 @ 30 ${terms} extended`), ['refuse A not_allowed'], terms)
  }
})

t.test('a product without a book takes no orders', async (t) => {
  t.same(continuous('GMAES 2702').send('A buy 10 @ 30'), ['refuse A not_allowed'])
})

t.test('an order that would trade with its own agent is refused whole', async (t) => {
  const market = continuous(MONTH, ['B sell 10 @ 30.00', 'A sell 50 @ 30.10 portfolio First'])
  t.same(market.send('A2 buy 20 @ 30.10 portfolio Second'), ['refuse A2 self_match'])
  t.same(market.send('A2 buy 40 @ 30.10 peak 10'), ['refuse A2 self_match'])
  t.same(market.events.length, 1, 'nothing is reported as filled')
  t.same(market.send('A2 buy 70 @ 30.10 fok'), ['remove A2 70 unfilled'])
  t.same(market.send('A3 buy 10 @ 30.10'), ['trade A3/B 10 @ 30.00'], 'its own is not reached')
  t.same(market.send('A4 buy 60 @ 30.10 aon'), ['rest A4 buy 60 @ 30.10'])
})

t.test("in an auction an order may not cross its agent's, but may its group's", async (t) => {
  const market = auction(MONTH, ['A sell 100 @ 30.00 aon'], { agents: NORTH })
  t.same(market.send('A2 buy 10 @ 30.00'), ['refuse A2 self_match'])
  t.same(market.send('A2 buy 10 @ 29.99'), ['rest A2 buy 10 @ 29.99'])
  t.same(market.send('B buy 10 @ 30.00'), ['rest B buy 10 @ 30.00'])
})

t.test("an order may not cross its business group's, reached or not", async (t) => {
  const market = continuous(MONTH, ['C sell 20 @ 30.00', 'A sell 10 @ 35.00'], { agents: NORTH })
  t.same(market.send('B buy 10 @ 35.00'), ['refuse B group_match'])
  t.same(market.send('B buy 10 market'), ['refuse B group_match'])
  t.same(market.send('B buy 10 @ 34.99'), ['trade B/C 10 @ 30.00'])
  market.admit('C', { group: 'North' })
  t.same(market.send('B2 buy 10 @ 30.00'), ['refuse B2 group_match'], 'resting orders join too')
})

t.test('a price 5.00 or more from the last trade needs confirming', async (t) => {
  const market = continuous(MONTH, ['A sell 10 @ 30.00 unconfirmed', 'B buy 10 @ 90 unconfirmed'])
  t.same(market.send('C sell 10 @ 35.00 unconfirmed'), ['refuse C needs_confirmation'])
  t.same(market.send('C sell 10 @ 35.00'), ['rest C sell 10 @ 35.00'])
  t.same(market.send('D sell 10 @ 34.99 unconfirmed'), ['rest D sell 10 @ 34.99'])
  t.same(market.send('E buy 10 @ 25.00 unconfirmed'), ['refuse E needs_confirmation'])
  t.same(market.send('E buy 10 @ 25.01 unconfirmed'), ['rest E buy 10 @ 25.01'])
  t.same(market.send('F buy 10 market unconfirmed'), ['trade F/D 10 @ 34.99'])
})

t.test("warnings count from an auction's price, and from the last session's", async (t) => {
  const market = auction(MONTH, ['A sell 10 @ 30.00', 'B buy 10 @ 30.00'])
  for (const time of ['10:00', '2027-01-13 09:00']) {
    market.at(time)
    t.same(market.send('C sell 10 @ 35.00 unconfirmed'), ['refuse C needs_confirmation'], time)
  }
})

t.test('a modification that crosses trades', async (t) => {
  const market = continuous(SPOT, ['A sell 1 @ 31', 'B buy 1 @ 30'])
  t.same(market.send('B2 buy 1 @ 31 replaces B'), ['remove B 1 replaced', 'trade B2/A 1 @ 31.00'])
  t.same(market.book(), [])
})

t.test('a modification always loses priority', async (t) => {
  for (const quantity of [20, 10, 5]) {
    const market = continuous(SPOT, ['A buy 10 @ 30', 'B buy 10 @ 30'])
    market.given([`A2 buy ${quantity} @ 30 replaces A`])
    t.same(market.send('C sell 10 @ 30'), ['trade B/C 10 @ 30.00'])
  }
})

t.test('a refused modification leaves the old order in its place', async (t) => {
  const market = continuous(MONTH, ['A buy 10 @ 30', 'B buy 10 @ 30', 'A2 sell 10 @ 31'])
  t.same(market.send('A3 buy 10 @ 31 replaces A'), ['refuse A3 self_match'])
  t.same(market.send('A3 sell 10 @ 32 replaces A'), ['refuse A3 unknown_order'])
  t.same(market.send('A3 buy 10 @ 30 replaces A', { product: SPOT }), ['refuse A3 unknown_order'])
  t.same(market.send('B2 buy 10 @ 30 replaces A'), ['refuse B2 unknown_order'])
  t.same(market.book(), ['A buy 10 @ 30.00', 'B buy 10 @ 30.00', 'A2 sell 10 @ 31.00'])
})

t.test('a modification may count what is already filled', async (t) => {
  const market = continuous(MONTH, ['A buy 50 @ 30', 'B sell 20 @ 30'])
  const modify = (line) => market.send(line, { includesFilled: true })
  t.same(modify('A2 buy 20 @ 30 replaces A'), ['refuse A2 bad_quantity'])
  t.same(modify('A2 buy 60 @ 30 replaces A'), ['remove A 30 replaced', 'rest A2 buy 40 @ 30.00'])
})

t.test('an id has 1 to 64 characters, and stays taken for the day', async (t) => {
  const market = continuous(MONTH, ['A buy 10 @ 30', 'cancel A', 'A2 buy 10 @ 30 extended'])
  for (const id of ['', 'x'.repeat(65)]) {
    t.same(market.send('A buy 10 @ 30', { id }), [`refuse ${id} not_allowed`])
  }
  t.same(market.send('A buy 10 @ 30'), ['refuse A duplicate_id'])
  t.same(market.send('A buy 10 @ 30', { agent: 'B' }), ['rest A buy 10 @ 30.00'])
  market.at('2027-01-13 10:00')
  t.same(market.send('A buy 10 @ 30'), ['rest A buy 10 @ 30.00'])
  t.same(market.send('A2 buy 10 @ 30'), ['refuse A2 duplicate_id'])
})

t.test('an agent with the most open orders can still modify and cancel', async (t) => {
  const market = continuous(MONTH, ['A buy 10 @ 30'], { settings: { maxOpenOrders: 1 } })
  t.same(market.send('A2 buy 10 @ 30'), ['refuse A2 throttled'])
  market.given(['A2 buy 20 @ 30 replaces A', 'cancel A2'])
  t.same(market.send('A3 buy 10 @ 30'), ['rest A3 buy 10 @ 30.00'])
})

t.test('a real market knows its agents and their portfolios', async (t) => {
  const agents = { A: { portfolios: ['Main', 'Hedge'], guarantees: 10_000_00 } }
  const market = continuous(SPOT, [], { agents, settings: { sandbox: false } })
  const stranger = orderCommand({ agent: 'Z', id: 'Z', product: SPOT, side: 'buy', quantity: 1 })
  t.same(market.apply(stranger), ['refuse Z not_authorised'])
  t.same(market.send('A buy 10 @ 30 portfolio Other'), ['refuse A not_authorised'])
  market.given(['A buy 10 @ 30 portfolio Hedge'])
  market.admit('A', { portfolios: ['Main'] })
  t.same(market.send('A2 buy 20 @ 30 replaces A'), ['refuse A2 not_authorised'])
})
