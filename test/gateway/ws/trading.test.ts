import t from 'tap'
import { parseMadridTime } from '../../../proto/madrid-time.js'
import { MARCH, order } from '../../support/ws-client.js'
import { plain, wsVenue } from '../../support/ws-venue.js'
import { messageCommand } from '../../support/message.js'

const quote = (requestId, bid, offer) => {
  const side = (price) => ({ price: price * 1000, quantity: 10 })
  const entries = [{ entryId: 'm', product: MARCH, buy: side(bid), sell: side(offer) }]
  return { massQuote: { requestId, entries } }
}

t.test('an order is entered, filled, replaced and cancelled', async (t) => {
  const venue = wsVenue()
  const [a, b] = [venue.logOn('A'), venue.logOn('B')]
  t.same(a.say(order('s1', 'sell', 50, 30)), ['#1 A1 accepted s1'])
  t.same(b.say(order('b1', 'buy', 20, 31)), ['#1 B1 accepted b1', 'B2 filled b1 20 @ 30000'])
  const terms = { id: 's1', number: 1, publicId: 1, product: MARCH, side: 2, price: 30_000 }
  const progress = { open: 30, filled: 20, filledValue: 600_000, portfolio: 'A', login: 'ws:A' }
  const filled = {
    order: { ...terms, ...progress },
    trade: 1,
    phase: 2,
    price: 30_000,
    quantity: 20,
  }
  const time = parseMadridTime('2027-01-12 10:00')
  t.strictSame(plain(a.read()), [{ event: { agent: 'A', sequence: 2, time, filled } }])
  t.match(a.ask(order('s2', 'sell', 60, 32, { replaces: 's1', includesFilled: true })), [
    { ref: 2, event: { replaced: { previousId: 's1', previousOpen: 30, order: { open: 40 } } } },
  ])
  t.match(
    a.ask({ cancel: { id: 's1', requestId: 'c1' } }, { cancel: { id: 's2', requestId: 'c2' } }),
    [
      { ref: 3, event: { rejected: { cancel: true, requestId: 'c1', standing: { state: 3 } } } },
      { ref: 4, event: { removed: { reason: 'cancelled', requestId: 'c2' } } },
    ],
  )
})

t.test('every type of order keeps its meaning', async (t) => {
  const venue = wsVenue()
  const [a, b] = [venue.logOn('A'), venue.logOn('B')]
  a.ask(order('ice', 'sell', 30, 30, { type: 4, peak: 10, step: 100 }))
  const { publicId } = a.ask(order('aon', 'sell', 100, 31, { type: 5 }))[0].event.accepted.order
  const heard = b.say(
    order('fok', 'buy', 50, 30.5, { type: 3 }),
    order('fak', 'buy', 20, 30, { type: 2 }),
    order('market', 'buy', 10, 0, { type: 1, price: undefined }),
    order('take', 'buy', 100, 31, { type: 6, target: publicId }),
  )
  t.same(heard, [
    ...['#1 B1 accepted fok', 'B2 removed fok unfilled'],
    ...['#2 B3 accepted fak', 'B4 filled fak 10 @ 30000', 'B5 removed fak unfilled'],
    ...['#3 B6 accepted market', 'B7 filled market 10 @ 30100'],
    ...['#4 B8 accepted take', 'B9 filled take 100 @ 31000'],
  ])
  t.match(a.read()[1].event.restated, { repriced: true, order: { price: 30_100 } })
  t.equal(a.ask(order('x', 'buy', 10, 29, { validity: 2 }))[0].event.accepted.order.validity, 2)
})

t.test('whatever is wrong with a request, it gets one answer and the reason', async (t) => {
  const a = wsVenue().logOn('A')
  const wrong = (more) => order('x', 'buy', 10, 30, more)
  const cases = [
    [wrong({ product: 'COAL' }), 'unknown_product'],
    [wrong({ price: undefined }), 'bad_price'],
    [wrong({ price: 2 ** 32 + 30_000 }), 'bad_price'],
    [wrong({ quantity: 2 ** 32 + 10 }), 'bad_quantity'],
    [wrong({ quantity: -10 }), 'bad_quantity'],
    ...[
      { side: 0 },
      { side: -1 },
      { type: 99 },
      { validity: 9 },
      { id: '' },
      { id: 'a\x0135=8' },
    ].map((more) => [wrong(more), 'not_allowed']),
    [{ massCancel: { side: 7 } }, 'not_allowed'],
    [{ killSwitch: { requestId: 'x'.repeat(129) } }, 'not_allowed'],
    [{ protection: { quantity: -1 } }, 'bad_quantity'],
    [{ orderStatus: { id: 'none' } }, 'unknown_order'],
    [{ subscribe: { products: [MARCH, 'COAL'] } }, 'unknown_product'],
    [{ subscribe: { view: 1, depth: 51 } }, 'not_allowed'],
    [{ logon: { login: 'B' } }, 'not_allowed'],
    [{}, 'not_allowed'],
  ]
  t.same(
    a.say(...cases.map(([request]) => request)).map((line) => line.replace(/ .* /, ' ')),
    cases.map(([, reason], index) => `#${index + 1} ${reason}`),
  )
})

t.test('quotes, their protection and their cancel', async (t) => {
  const venue = wsVenue()
  const [a, b] = [venue.logOn('A'), venue.logOn('B')]
  t.same(
    a.say({ protection: { requestId: 'p', quantity: 10, windowMs: 1000 } }, quote('q', 29, 31)),
    [...['#1 A1 answered p', 'A2 accepted q/m/B', 'A3 accepted q/m/S', '#2 A4 answered q']],
  )
  b.ask(order('b', 'buy', 10, 31))
  t.same(a.hear(), ['A5 filled q/m/S 10 @ 31000', 'A6 tripped', 'A7 removed q/m/B protection'])
  t.match(a.ask(quote('r', 29, 31))[0].event.answered.refusedQuotes, [
    { entryId: 'm', side: 1, refusal: { reason: 'not_authorised' } },
    { entryId: 'm', side: 2, refusal: { reason: 'not_authorised' } },
  ])
  a.ask({ protection: {} }, quote('s', 29, 31), order('own', 'buy', 10, 28))
  t.match(a.ask({ quoteCancel: {} }).at(-1).event.answered, { kind: 2, cancelled: 2 })
})

t.test('mass cancel, the kill switch and a message from the operator', async (t) => {
  const venue = wsVenue()
  const a = venue.logOn('A')
  a.ask(order('b', 'buy', 10, 29), order('s', 'sell', 10, 31))
  t.same(a.say({ massCancel: { side: 1 } }), ['A3 removed b cancelled', '#3 A4 answered'])
  t.same(a.say({ killSwitch: {} }, order('x', 'buy', 10, 29)), [
    ...['A5 removed s kill_switch', '#4 A6 answered', '#5 A7 rejected x not_authorised'],
  ])
  t.equal(
    a.say({ killSwitch: { release: true } }, order('x', 'buy', 10, 29))[1],
    '#7 A9 accepted x',
  )
  venue.sequencer.submit(messageCommand('Cierre a las 17:00 €'))
  t.same(a.hear(), ['A10 message Cierre a las 17:00 €'])
})

t.test('an agent can ask where it stands', async (t) => {
  const venue = wsVenue()
  const [a, b] = [venue.logOn('A'), venue.logOn('B')]
  a.ask(order('s', 'sell', 50, 30))
  b.ask(order('b1', 'buy', 10, 30), order('b2', 'buy', 10, 30))
  venue.advanceTo('2027-01-12 11:00')
  b.ask(order('b3', 'buy', 10, 30))
  a.read()
  const [status, open, none, { positions }] = a.ask(
    { orderStatus: { id: 's' } },
    { openOrders: {} },
    { openOrders: { products: ['GMES 2704'] } },
    { positions: {} },
  )
  t.match(status.orderStatus, {
    sequence: 4,
    standing: { state: 1, filled: 30 },
    order: { open: 20 },
  })
  t.same([open.openOrders.sequence, open.openOrders.orders.map(({ id }) => id)], [4, ['s']])
  t.same(none.openOrders.orders, [])
  t.same(plain(positions.positions), [{ product: MARCH, portfolio: 'A', sold: 30, net: -30 }])
  const page = (query) => {
    const { fills, next, more } = a.ask({ trades: query })[0].trades
    return [fills.map(({ filled }) => filled.trade), next, more]
  }
  t.same(page({ limit: 2 }), [[1, 2], 3, true])
  t.same(page({ cursor: 3 }), [[3], 4, false])
  t.same(page({ cursor: 2 ** 60 }), [[], 4, false])
  t.same(page({ since: parseMadridTime('2027-01-12 10:30') }), [[3], 4, false])
})

t.test('a batch is one frame, and none leaves before it is durable', async (t) => {
  const venue = wsVenue()
  const a = venue.logOn('A')
  a.post(order('1', 'buy', 10, 30))
  a.post({ openOrders: {} }, { heartbeat: {} })
  t.equal(a.frames.length, 0)
  venue.flush()
  t.equal(a.frames.length, 1)
  t.same(a.hear(), ['#1 A1 accepted 1', '#2 openOrders', '#3 heartbeat'])
})
