import t from 'tap'
import { brief, MARCH, order } from '../../support/ws-client.js'
import { wsVenue } from '../../support/ws-venue.js'

const PROBES = [
  { subscribe: { products: [MARCH] } },
  { subscribe: { products: [MARCH], view: 1 } },
  { products: {} },
  { orderStatus: { id: 'secret' } },
  { cancel: { id: 'secret' } },
  order('r', 'sell', 10, 31, { replaces: 'secret' }),
  order('secret', 'buy', 10, 29),
  order('take', 'buy', 500, 31, { type: 6, target: 2 }),
  order('theirs', 'buy', 10, 29, { portfolio: 'VICTIM' }),
  ...[{ openOrders: {} }, { trades: {} }, { positions: {} }],
  ...[{ quoteCancel: {} }, { massCancel: { portfolio: 'VICTIM' } }, { massCancel: {} }],
  ...[{ protection: { quantity: 1, windowMs: 1 } }, { killSwitch: {} }],
]

/** Every byte that a spy gets by trying each request, beside a victim that does `activity`. */
function spyOn(at, activity) {
  const venue = wsVenue({ at })
  const [spy, victim] = [venue.logOn('SPY'), venue.logOn('VICTIM')]
  victim.ask(...activity)
  const before = venue.market.agents.get('VICTIM').lastSequence
  for (const agent of ['', 'VICTIM', 'NOBODY']) {
    for (const probe of PROBES) spy.post({ agent, ...probe })
  }
  venue.flush()
  const bytes = Buffer.concat(spy.frames)
  const disturbed = venue.market.agents.get('VICTIM').lastSequence !== before
  return { bytes, disturbed, answers: spy.read().filter(({ ref }) => ref > 0) }
}

t.test('in a closed call, one hidden order looks just like many', async (t) => {
  const at = '2027-01-12 09:00'
  const one = spyOn(at, [order('other', 'sell', 10, 40)])
  const many = spyOn(at, [
    order('secret', 'sell', 70, 31),
    order('aon', 'sell', 500, 31, { type: 5 }),
    order('gone', 'sell', 10, 28),
    { cancel: { id: 'gone' } },
  ])
  t.ok(one.bytes.equals(many.bytes))
  t.same([one.disturbed, many.disturbed], [false, false])
})

t.test("in continuous trading, an order's name and reserve make no difference", async (t) => {
  const at = '2027-01-12 10:00'
  const simple = spyOn(at, [order('other', 'sell', 10, 31)])
  const iceberg = spyOn(at, [
    order('refused', 'sell', 0, 31),
    order('secret', 'sell', 900, 31, { type: 4, peak: 10 }),
  ])
  t.ok(simple.bytes.equals(iceberg.bytes))
  t.same([simple.disturbed, iceberg.disturbed], [false, false])
  t.notOk(
    simple.bytes.equals(spyOn(at, [order('other', 'sell', 20, 31)]).bytes),
    'what is shown does',
  )
})

t.test('another agent cannot be named, and looks like one that does not exist', async (t) => {
  const { answers } = spyOn('2027-01-12 10:00', [order('secret', 'sell', 10, 31)])
  const [victim, nobody] = [1, 2].map((round) =>
    answers.slice(round * PROBES.length + 3, (round + 1) * PROBES.length),
  )
  t.same(
    new Set(victim.map((answer) => brief(answer).replace(/^#\d+ /, ''))),
    new Set(['refused not_authorised']),
  )
  t.same(
    victim.map(({ refused }) => refused),
    nobody.map(({ refused }) => refused),
  )
})

t.test('a trade names the other party nowhere', async (t) => {
  const venue = wsVenue()
  const spy = venue.logOn('SPY')
  spy.post({ subscribe: {} })
  venue.logOn('VICTIM').ask(order('secret', 'sell', 20, 31))
  spy.post(order('b', 'buy', 10, 31))
  venue.flush()
  spy.post({ trades: {} }, { positions: {} })
  venue.flush()
  t.notMatch(Buffer.concat(spy.frames).toString('latin1'), /VICTIM|secret/)
  t.ok(spy.hear().includes('SPY2 filled b 10 @ 31000'))
})
