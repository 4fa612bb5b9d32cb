import t from 'tap'
import { Client, fromThousandths, toThousandths } from 'cierzo/client'
import { startSandbox } from '../../support/server.js'
import {
  buy,
  outcome,
  PRODUCT,
  sell,
  startRelay,
  trader,
  until,
  urlOf,
} from '../../support/typed-client.js'

const venue = await startSandbox(t)
const open = (client) =>
  client.openOrders().map(({ side, open, price }) => `${side} ${open} @ ${price}`)

t.test('an order is entered, filled in part, modified and cancelled', async (t) => {
  const [alfa, beta] = await Promise.all([trader(t, venue, 'ALFA'), trader(t, venue, 'BETA')])
  t.same(alfa.session, { login: 'ALFA', agents: ['ALFA'], readOnly: false, sandbox: true })
  t.has(alfa.products.get(PRODUCT), {
    phase: 'CON',
    tick: '0.01',
    lot: 10,
    firstDelivery: '2027-03-01',
  })
  t.equal(new Date(alfa.time).toISOString().slice(0, 13), '2027-01-12T09')
  const first = await alfa.order(sell(100, '30.1'))
  await beta.order(buy(30, undefined, { type: 'market' }))
  await until(() => alfa.events.length === 2)
  t.same(open(alfa), ['sell 70 @ 30.10'])
  const second = await alfa.modify(first.id, { price: '30.20' })
  t.same(open(alfa), ['sell 70 @ 30.20'])
  t.has(await alfa.cancel(second.id), { open: 70, filled: 30 })
  t.same(open(alfa), [])
  t.same(
    alfa.events.map(({ type }) => type),
    ['accepted', 'filled', 'replaced', 'removed'],
  )
  t.same(await alfa.trades(), [alfa.events[1]])
  t.has(alfa.events[1], { price: '30.10', quantity: 30, phase: 'continuous' })
  t.has(await alfa.positions(), [{ product: PRODUCT, bought: 0, sold: 30, net: -30 }])
  t.same(await alfa.orderStatus(second.id), { state: 'cancelled', filled: 30, order: null })
})

t.test('a fill that crosses with a modification is not traded again', async (t) => {
  const relay = await startRelay(t, venue)
  const alfa = await trader(t, venue, 'CROSS1', { wsUrl: relay.wsUrl })
  const beta = await trader(t, venue, 'CROSS2')
  const { id } = await alfa.order(sell(100, '30.00'))
  relay.down = ({ event }) => !event?.filled || alfa.state !== 'connected'
  await beta.order(buy(40, '30.00'))
  t.has(await alfa.modify(id, { price: '29.90' }), { open: 60, filled: 40 })
  await until(() => alfa.state === 'connected')
  await alfa.cancelAll()
})

t.test('a refusal has its word and sentence, and bad input is never sent', async (t) => {
  const client = await trader(t, venue, 'WRONG')
  await t.rejects(client.order(buy(15, '30.00')), {
    name: 'CierzoError',
    reason: 'bad_quantity',
    message: /10/,
  })
  t.equal(await outcome(client.cancel('none')), 'unknown_order')
  t.equal(await outcome(client.book('GMES 9999')), 'unknown_product')
  const mistakes = [
    [buy(10, 30.1), 'bad_price'],
    [buy(10, '30.0001'), 'bad_price'],
    [buy(10, '30,10'), 'bad_price'],
    [buy(10.5, '30.00'), 'bad_quantity'],
    [buy(10, '30.00', { side: 'Buy' }), 'bad_request'],
    [buy(10, '30.00', { validty: 'auction' }), 'bad_request'],
    [buy(10, '30.00', { confirmed: 'no' }), 'bad_request'],
    [buy(10, '30.00', { sessionDay: '2027-02-30' }), 'bad_request'],
    [buy(10, '30.00', { id: 'x'.repeat(70_000) }), 'bad_request'],
  ]
  for (const [order, reason] of mistakes) t.equal(await outcome(client.order(order)), reason)
  t.equal(await outcome(client.cancelAll({ prodcut: PRODUCT })), 'bad_request')
  t.same([client.events.length, client.state], [2, 'connected'])
  t.equal(fromThousandths(toThousandths('0.1') + toThousandths('0.2')), '0.30')
})

t.test('quotes, protection, mass cancel and the kill switch', async (t) => {
  const [maker, taker] = await Promise.all([trader(t, venue, 'MAKER'), trader(t, venue, 'TAKER')])
  const quote = {
    product: PRODUCT,
    buy: { price: '29.00', quantity: 20 },
    sell: { price: '31.00', quantity: 20 },
  }
  t.same(await maker.quote([quote]), [])
  const refused = await maker.quote([{ product: PRODUCT, buy: { price: '29.00', quantity: 5 } }])
  t.has(refused, [{ product: PRODUCT, side: 'buy', reason: 'bad_quantity' }])
  t.same(open(maker), ['sell 20 @ 31.00'])
  t.same(await maker.cancelQuotes(), { cancelled: 1, left: 0 })
  await maker.protectQuotes({ quantity: 10, windowMs: 1000 })
  await maker.quote([quote])
  await taker.order(buy(10, '31.00'))
  await until(() => open(maker).length === 0)
  t.ok(maker.events.some(({ type }) => type === 'tripped'))

  await Promise.all([maker.order(buy(10, '29.00')), maker.order(sell(10, '31.00'))])
  t.same(await maker.cancelAll({ side: 'buy' }), { cancelled: 1, left: 0 })
  t.same(await maker.engageKillSwitch(), { cancelled: 1, left: 0 })
  t.equal(await outcome(maker.order(buy(10, '29.00'))), 'not_authorised')
  const copy = await trader(t, venue, 'MAKER', { readOnly: true, resume: { MAKER: 0 } })
  t.same(copy.events, maker.events)
  t.same([maker.killSwitchEngaged(), copy.killSwitchEngaged()], [true, true])
  await maker.releaseKillSwitch()
  t.equal(maker.killSwitchEngaged(), false)
})

t.test('a public session follows products and nothing else', async (t) => {
  const client = await trader(t, venue, undefined, { wsUrl: `ws://127.0.0.1:${venue.wsPort}` })
  t.equal(client.products.get(PRODUCT).phase, 'CON')
  t.equal(await outcome(client.book(PRODUCT)), 'not_authorised')
})

t.test('a first connection that fails says why, and is not retried', async (t) => {
  await t.rejects(
    new Client({ url: 'localhost:8080', login: 'A' }).connect(),
    /url must start with http/,
  )
  const ahead = new Client({ url: urlOf(venue), login: 'A', resume: { A: 99 } })
  t.same([await outcome(ahead.connect()), ahead.state], ['bad_resume', 'closed'])
})
