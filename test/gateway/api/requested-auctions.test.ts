import t from 'tap'
import { apiAs } from '../../support/api.js'
import { FixClient } from '../../support/fix-client.js'
import { startSandbox } from '../../support/server.js'
import { order, WsClient } from '../../support/ws-client.js'

const REQUEST = {
  ...{ agent: 'I', side: 'sell', clearing: 'bilateral', bidders: ['A'], code: 'CARGO' },
  ...{ area: 'TVB', firstDelivery: '2027-02-01', lastDelivery: '2027-02-28', lot: 5 },
  ...{ tick: '0.05', minPrice: '-10.00', maxPrice: '10.00', maxQuantity: 1000 },
  ...{ day: '2027-01-12', opens: '11:00', closes: '11:30' },
}

async function nextReport(client) {
  for (;;) {
    const message = await client.next()
    if (message[35] === '8') return message
  }
}

async function nextEvent(client, body) {
  for (;;) {
    const [{ event }] = await client.take(1)
    if (event?.body === body) return event[body]
  }
}

t.setTimeout(120_000)

t.test('negative prices pass FIX, WebSocket, the journal and a crash', async (t) => {
  const data = t.testdir()
  const path = '/v1/requested-auctions'
  let venue = await startSandbox(t, '--data', data)
  const [operator, initiator, bidder, other] = await Promise.all(
    ['operator', 'I', 'A', 'C'].map((login) => apiAs(venue, login)),
  )
  t.match(await initiator.post(path, REQUEST), { id: 1, status: 'requested', bidders: ['A'] })
  t.same((await bidder.get(path)).auctions, [])
  await operator.post(`${path}/1/approve`, { guarantee: '1000.00', fee: '0.01' })
  const call = await bidder.get(`${path}/1`)
  t.match(call, { status: 'called', guarantee: '1000.00', product: { minPrice: '-10.00' } })
  t.same([call.initiator, call.bidders], [undefined, undefined])
  t.equal((await other.request('GET', `${path}/1`)).status, 404)
  const block = { agent: 'C', product: 'GMES 2703', side: 'buy', quantity: 10, price: '30.00' }
  t.match(await other.post('/v1/block-auctions', { ...block, opens: '12:00' }), {
    faults: ['The least size is 500 MWh/day.'],
  })
  t.match(await operator.post('/v1/block-auctions/2/approve', { waive: true }), {
    hours: { opens: '12:00', closes: '12:05' },
  })
  t.match(await operator.post(`${path}/2/cancel`, { reason: 'No.' }), { status: 'cancelled' })
  t.same(await operator.put('/v1/volume-auctions', { enabled: true }), { enabled: true })

  await operator.post('/v1/clock', { minutes: 60 })
  let seller = await FixClient.connect(venue.fixPort, 'I')
  await seller.logon('141=Y')
  seller.order('11=s1|55=CARGO|54=2|38=50|40=2|44=-0.55|18=G')
  t.match(await nextReport(seller), { 150: '0', 44: '-0.55' })
  let buyer = await WsClient.logOn(venue.wsPort, 'A')
  buyer.send(order('b1', 'buy', 50, -0.05, { product: 'CARGO' }))
  t.equal((await nextEvent(buyer, 'accepted')).order.price, -50)
  await venue.stop('SIGKILL')

  venue = await startSandbox(t, '--data', data)
  seller = await FixClient.connect(venue.fixPort, 'I')
  await seller.logon('141=Y')
  await (await apiAs(venue, 'operator')).post('/v1/clock', { minutes: 40 })
  t.match(await nextReport(seller), { 150: 'F', 31: '-0.30', 32: '50', 6: /^-0\.30*$/ })
  buyer = await WsClient.logOn(venue.wsPort, 'A', { resume: [{ agent: 'A', sequence: 0 }] })
  t.match(await nextEvent(buyer, 'filled'), { price: -300, order: { filledValue: -15_000 } })
  t.match(await (await apiAs(venue, 'I')).get(`${path}/1`), {
    status: 'concluded',
    result: { price: '-0.30', quantity: 50 },
  })
})
