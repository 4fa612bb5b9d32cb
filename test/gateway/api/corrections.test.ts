import t from 'tap'
import { Client } from '../../../proto/client/node.js'
import { apiAs } from '../../support/api.js'
import { startSandbox } from '../../support/server.js'

t.test('OTC trades, cancellations and claims, from HTTP to the typed client', async (t) => {
  const server = await startSandbox(t)
  const [a, b, c, operator] = await Promise.all(
    ['A', 'B', 'C', 'operator'].map((login) => apiAs(server, login)),
  )
  const connect = async (login) => {
    const client = new Client({ url: `http://127.0.0.1:${server.httpPort}`, login })
    t.teardown(() => client.close())
    await client.connect()
    return client
  }
  const [buyer, seller] = [await connect('A'), await connect('B')]
  const heard = []
  buyer.on('event', (event) => heard.push(event.type))
  const product = 'GMES 2703'
  const rows = [{ product, buyer: 'A', seller: 'B', price: '30.125', quantity: 25 }]
  await a.post('/v1/otc/import', { rows })
  t.match(await b.post('/v1/otc/OTC-1/confirm', {}), {
    status: 'confirmed',
    price: '30.125',
    trade: 1,
  })
  t.same(await c.get('/v1/otc'), { registrations: [], next: null, more: false })

  await buyer.order({ product, side: 'buy', quantity: 50, price: '30.00' })
  for (const quantity of [10, 20])
    await seller.order({ product, side: 'sell', quantity, price: '30.00' })
  const request = { trade: 2, reason: 'Mistyped' }
  t.match(await c.request('POST', '/v1/cancellations', request), { status: 404 })
  await a.post('/v1/cancellations', request)
  t.notMatch(JSON.stringify(await b.get('/v1/cancellations')), /"A"|Mistyped/)
  t.match(await b.post('/v1/cancellations/2/answer', { accept: true }), { status: 'cancelled' })
  t.match(await a.post('/v1/claims', { kind: 'validation', sequence: 4, text: 'Why?' }), {
    claim: 1,
  })
  await a.post('/v1/claims', { kind: 'matching', trade: 3, text: 'Out of turn' })
  await operator.post('/v1/claims/2/answer', { upheld: true, answer: 'It was.' })
  t.same(
    (await a.get('/v1/claims')).claims.map(({ status }) => status),
    ['open', 'upheld'],
  )
  t.same((await c.get('/v1/claims')).claims, [])

  t.same(
    (await buyer.trades()).map(({ trade, phase }) => [trade, phase]),
    [[1, 'otc']],
  )
  t.same(buyer.openOrders(), [])
  t.same(
    heard.filter((type) => type !== 'message').join(' '),
    'otc filled otc accepted filled filled fillCancelled fillCancelled removed',
  )
})
