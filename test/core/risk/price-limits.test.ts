import t from 'tap'
import { day, MESSAGES, SPOT } from '../../support/risk.js'
import { continuous } from '../../support/story.js'

const product = 'GMES 2703'
const range = (min, max, more = {}) => ({ product, min: min * 1000, max: max * 1000, ...more })
const asAgent = (name) => ({ login: name, role: 'agent', agents: [name] })

/** In continuous trading, with limits of 28 to 32 set before the session. */
function limited(lines = []) {
  const market = continuous(product, [], {
    at: '2027-01-12 07:00',
    narrators: MESSAGES,
    agents: { A: {}, B: {} },
  })
  market.operate('setPriceLimits', { rows: [range(28, 32)] })
  market.at('10:00')
  return market.given(lines)
}

t.test("the CCP's limits are hard, and include their ends", async (t) => {
  const market = limited(['A buy 10 @ 28', 'B sell 10 @ 32'])
  t.same(market.send('A2 buy 10 @ 27.99'), ['refuse A2 price_limit'])
  t.equal(market.events[0].message, "Today's price limits for GMES 2703 are 28.00 to 32.00.")
  t.same(market.send('B2 sell 10 @ 32.01 replaces B'), ['refuse B2 price_limit'])
  t.same(market.send('A3 buy 10 market'), ['trade A3/B 10 @ 32.00'])
})

t.test('an iceberg does not step beyond them', async (t) => {
  t.same(limited(['B sell 30 @ 31.50 peak 10 step 0.50']).send('A buy 30 market'), [
    'trade A/B 10 @ 31.50',
    'slice B sell 20 @ 32.00',
    'trade A/B 10 @ 32.00',
    'remove B 10 unfilled',
    'remove A 10 unfilled',
  ])
})

t.test('limits hold for one day, and carried orders meet the new ones', async (t) => {
  const market = limited(['A buy 10 @ 28 extended', 'A2 buy 10 @ 30 extended'])
  market.operate('setPriceLimits', { rows: [range(29, 33, { day: day('2027-01-13') })] })
  t.same(market.at('2027-01-13 08:30'), ['FIN', 'UPC', 'AUC', 'remove A 10 price_limit'])
  market.at('2027-01-14 10:00')
  t.same(market.send('A3 buy 10 @ 1'), ['rest A3 buy 10 @ 1.00'])
})

t.test('limits that come late remove the orders outside them', async (t) => {
  const market = continuous(product, ['A buy 10 @ 27', 'A2 buy 10 @ 28'], { narrators: MESSAGES })
  const set = (limit) => market.operate('setPriceLimits', { rows: [limit] })
  t.same(set(range(28, 32)), [
    'tell A: The price limits of GMES 2703 are 28.00 to 32.00.',
    'remove A 10 price_limit',
  ])
  t.same(set(range(28, 32)), [])
  t.same(set(range(29, 32)), ['deny conflict'])
  market.at('18:00')
  t.same(set(range(28, 32)), ['deny closed'])
})

t.test('limits are set all or none', async (t) => {
  const market = continuous(product)
  const other = { product: 'GMES 2704' }
  const faults = [
    [range(32, 28, other), 'max'],
    [range(28, 32), 'product'],
    [range(28, 32, { product: SPOT }), 'product'],
    [range(28, 32, { day: day('2027-01-11') }), 'day'],
    [range(28, 32, { day: day('2027-01-27') }), 'day'],
  ]
  for (const [row, field] of faults) {
    market.operate('setPriceLimits', { rows: [range(28, 32), row] })
    t.match(market.outcome.denial, { row: 1, field })
  }
  t.same(market.send('A buy 10 @ 1'), ['rest A buy 10 @ 1.00'])
})

t.test('the operator widens them with a message to all', async (t) => {
  const market = limited()
  t.same(market.operate('widenPriceLimit', range(29, 40)), ['deny bad_request'])
  t.same(market.operate('widenPriceLimit', range(28, 32)), ['deny bad_request'])
  t.same(market.operate('widenPriceLimit', range(28, 40, { product: 'GMES 2704' })), [
    'deny conflict',
  ])
  t.same(market.operate('widenPriceLimit', range(28, 40)), [
    'tell A: The price limits of GMES 2703 are widened: 28.00 to 40.00.',
    'tell B: The price limits of GMES 2703 are widened: 28.00 to 40.00.',
  ])
  t.same(market.send('A buy 10 @ 40'), ['rest A buy 10 @ 40.00'])
})

t.test('requests are accepted or refused, and a grant never narrows', async (t) => {
  const market = limited()
  const ask = (limit, by) => market.operate('requestWidening', { ...limit, reason: 'News' }, by)
  const answer = (request, accept) => market.operate('decideWidening', { request, accept })
  ask(range(28, 36), asAgent('A'))
  ask(range(25, 32), { login: 'broker', role: 'broker' })
  ask(range(28, 34), asAgent('B'))
  ask(range(1, 99), asAgent('B'))
  t.same(market.send('A buy 10 @ 36'), ['refuse A price_limit'])
  answer(1, true)
  t.equal(answer(2, true)[0], 'tell A: The price limits of GMES 2703 are widened: 25.00 to 36.00.')
  t.same(answer(3, false), ['deny conflict'], 'the first grant met it')
  t.same(answer(4, false), ['tell B: Your request for wider price limits in GMES 2703 is refused.'])
  for (let count = 1; count < 50; count++) ask(range(1, 99), asAgent('A'))
  t.same(ask(range(1, 99), asAgent('A')), ['deny throttled'])
  market.at('2027-01-13 10:00')
  t.same(answer(5, true), ['deny not_found'])
})

t.test("an agent's own warnings take effect the next day", async (t) => {
  const market = continuous(product, [], { agents: { A: {}, B: {} } })
  const own = { agent: 'A', family: 'GMES', lowPrice: 28_000, highPrice: 32_000, maxQuantity: 100 }
  const answers = (...lines) => lines.map((line) => market.send(`${line} unconfirmed`).at(-1))
  t.same(market.operate('setWarning', own, asAgent('B')), ['deny not_found'])
  t.same(market.operate('setWarning', { ...own, family: 'GM' }), ['deny not_found'])
  t.same(market.operate('setWarning', { ...own, lowPrice: 32_000 }), ['deny bad_request'])
  market.operate('setWarning', own, asAgent('A'))
  t.same(answers('A buy 200 @ 20'), ['rest A buy 200 @ 20.00'])

  market.at('2027-01-13 10:00')
  market.operate('setWarning', { agent: 'A', family: 'GMES' }, asAgent('A'))
  t.same(
    answers('A buy 10 @ 28', 'A buy 10 @ 32', 'A buy 110 @ 30', 'A buy 110 market'),
    Array(4).fill('refuse A needs_confirmation'),
  )
  t.same(answers('A buy 100 @ 28.01', 'A2 buy 10 @ 31.99', 'A3 buy 10 market', 'B buy 200 @ 20'), [
    'rest A buy 100 @ 28.01',
    'rest A2 buy 10 @ 31.99',
    'remove A3 10 unfilled',
    'rest B buy 200 @ 20.00',
  ])
  t.same(market.send('A4 buy 200 @ 20'), ['rest A4 buy 200 @ 20.00'], 'confirmed')
  t.same(market.send('A5 buy 200 @ 20 unconfirmed', { product: 'GQES 27Q2' }), [
    'rest A5 buy 200 @ 20.00',
  ])

  market.at('2027-01-14 10:00')
  t.same(answers('A buy 200 @ 20'), ['rest A buy 200 @ 20.00'])
})
