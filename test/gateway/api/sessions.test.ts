import { join } from 'node:path'
import t from 'tap'
import { apiAs } from '../../support/api.js'
import { cierzo, jsonLines } from '../../support/cli.js'
import { bookRequest, readBodies } from '../../support/fix-market-data.js'
import { fixVenue, limit } from '../../support/fix-venue.js'
import { startSandbox } from '../../support/server.js'
import { buy, PRODUCT, sell, trader, until } from '../../support/typed-client.js'

t.test('an open auction is called, shown, validated, explained and annulled', async (t) => {
  const venue = await startSandbox(t)
  const [operator, anyone, agent] = await Promise.all(
    ['operator', undefined, 'A'].map((login) => apiAs(venue, login)),
  )
  const [a, b] = await Promise.all(['A', 'B'].map((login) => trader(t, venue, login)))
  const book = await a.book(PRODUCT)
  const terms = {
    product: PRODUCT,
    reason: 'News.',
    open: true,
    randomClose: true,
    validation: true,
  }
  const { auction, closesAt } = await operator.post('/v1/auctions', terms)
  await a.order(buy(20, '31.00'))
  await b.order(sell(10, '30.00'))
  await until(() => book.indicative !== null)
  const indicative = { price: '31.00', quantity: 10 }
  t.same([book.indicative, book.bids.length], [indicative, 1])
  const session = async () => (await anyone.get(`/v1/sessions?product=${PRODUCT}`)).sessions[0]
  t.has(await session(), { phase: 'AUC', phaseEnd: closesAt, call: { auction, indicative } })

  await operator.post('/v1/clock', { minutes: 6 })
  const { call } = await session()
  t.same([call.stage, call.result], ['held', undefined])
  const path = `/v1/auctions/${auction}`
  t.equal((await agent.request('GET', `${path}/orders`)).status, 409)
  const { result } = await operator.post(`${path}/validate`, {})
  t.ok(result.closedAt < closesAt)
  const { orders } = await agent.get(`${path}/orders`)
  t.same(
    orders.map(({ agent, filled, reason }) => [agent, filled, reason]),
    [['A', 10, 'takes the last of the volume']],
  )
  t.equal((await operator.post(`${path}/annul`, { reason: 'Upheld.' })).stage, 'annulled')
})

t.test('FIX tells of an indicative price as it comes and goes', async (t) => {
  const venue = fixVenue()
  const [seller, buyer, watcher] = ['S', 'B', 'W'].map((login) => venue.logOn(login))
  const input = { product: PRODUCT, minutes: 5, reason: 'News.', open: true }
  const by = { login: 'operator', role: 'operator', agents: [] }
  venue.sequencer.submit({ type: 'operation', name: 'callAuction', input, by })
  watcher.post('V', bookRequest('md', '263=1|264=0', '4'))
  readBodies(watcher)
  seller.send('D', limit('s', 'sell', 10, 30))
  buyer.send('D', limit('b', 'buy', 10, 31))
  buyer.send('D', limit('low', 'buy', 10, 29))
  seller.send('F', `11=c|41=s|55=${PRODUCT}|54=2`)
  t.same(readBodies(watcher), [
    `35=X|262=md|268=1|279=0|269=4|55=${PRODUCT}|270=30.50|271=10|625=AUC|286=5|58=1`,
    `35=X|262=md|268=1|279=2|269=4|55=${PRODUCT}|270=30.50|271=0|625=AUC|286=5|58=2`,
  ])
})

t.test('replay closes a configured call within its last 30 seconds', async (t) => {
  const rows = ['A,a,buy', 'B,b,sell'].map(
    (order) => `2027-01-12 09:00,${order},10,30.00,${PRODUCT}`,
  )
  const folder = t.testdir({
    'venue.yaml':
      'agents: [{ name: A }, { name: B }]\nauctions: { futures: { opening: { randomClose: true } } }',
    'orders.csv': ['time,agent,id,side,quantity,price,product', ...rows].join('\n'),
  })
  const { stdout } = cierzo(
    'replay',
    join(folder, 'orders.csv'),
    '--json',
    '--config',
    join(folder, 'venue.yaml'),
  )
  t.match(jsonLines(stdout).find(({ event }) => event === 'auction').time, /09:29:[345]\d/)
})
