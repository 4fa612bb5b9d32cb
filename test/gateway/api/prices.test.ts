import t from 'tap'
import { apiAs } from '../../support/api.js'
import { bookRequest, readBodies } from '../../support/fix-market-data.js'
import { fixVenue, limit } from '../../support/fix-venue.js'
import { startSandbox, startServer } from '../../support/server.js'
import { buy, PRODUCT, sell, trader, until } from '../../support/typed-client.js'

t.setTimeout(150_000)

t.test('FIX subscribers get the figures in the snapshot of the close', async (t) => {
  const venue = fixVenue()
  const [seller, buyer] = ['S', 'B'].map((login) => venue.logOn(login))
  seller.send('D', limit('s', 'sell', 20, 30))
  buyer.send('D', limit('b', 'buy', 10, 30))
  buyer.send('D', limit('b2', 'buy', 10, 26))
  const watcher = venue.logOn('W')
  watcher.post('V', bookRequest('md', '263=1|264=0', '35789'))
  t.same(readBodies(watcher), ['35=W|262=md|55=GMES 2703|268=0'])
  venue.advanceTo('2027-01-12 18:00')
  venue.sequencer.tick()
  t.same(readBodies(watcher), [
    '35=W|262=md|55=GMES 2703|268=4|269=9|270=30.00|271=310|625=FIN|58=spread 15.38' +
      '|269=5|270=30.00|625=FIN|58=last_trade|269=7|270=30.00|625=FIN|269=8|270=30.00|625=FIN',
  ])
})

t.test('prices, indices and reports reach the API and the client, across a restart', async (t) => {
  t.setTimeout(120_000)
  const data = t.testdir()
  const morning = await startSandbox(t, '--data', data)
  const [maker, taker] = await Promise.all(['M', 'T'].map((login) => trader(t, morning, login)))
  const daily = { product: 'WD_TVB_Tu270112' }
  for (const order of [buy(50, '29.80'), sell(60, '30.20'), sell(5, '31.00', daily)]) {
    await maker.order(order)
  }
  for (const order of [buy(10, '30.20'), buy(5, '31.00', daily)]) await taker.order(order)
  const terms = { products: ['GMES'], maxSpread: '0.50', minQuantity: 50, requiredPresence: '80' }
  const early = await apiAs(morning, 'operator')
  await early.put('/v1/market-making/agreements/M', { ...terms, from: '11:00', until: '12:00' })
  t.has(await early.get(`/v1/prices/today?product=${PRODUCT}`), {
    prices: [{ reference: '30.20', volume: 310, closed: false }],
  })
  await Promise.all([maker.close(), taker.close()])
  await morning.stop()

  const evening = await startServer(t, '--sandbox', '--at', '2027-01-12 19:00', '--data', data)
  const [anyone, operator, own, other] = await Promise.all(
    [undefined, 'operator', 'M', 'T'].map((login) => apiAs(evening, login)),
  )
  const client = await trader(t, evening, 'T')
  t.has(client.prices.get(PRODUCT), { last: '30.00', lastSource: 'quotes', auctionVolume: 0 })
  t.has(client.indices.get('GNL-ES'), { day: '2027-01-12', price: '31.00', volume: 5 })
  const heard = []
  client.on('prices', (prices) => heard.push(prices))
  await operator.put(`/v1/prices/${PRODUCT}/last`, { price: '30.10' })
  await until(() => heard.length > 0)
  const { prices } = await anyone.get(`/v1/prices?from=2027-01-12&product=${PRODUCT}`)
  t.has(prices, [
    { last: '30.00', spread: '1.34' },
    { last: '30.10', lastSource: 'operator' },
  ])
  t.same(heard, [prices[1]])
  t.same(await anyone.get('/v1/prices?from=2027-01-11'), { prices: [], next: null, more: false })
  t.has(await anyone.get('/v1/indices?index=GNL-ES'), { indices: [{ price: '31.00' }] })
  t.same(await anyone.get('/v1/market-makers'), {
    marketMakers: [{ agent: 'M', products: ['GMES'] }],
  })

  const path = '/v1/market-making/reports'
  t.has((await own.get(path)).reports, [
    { product: PRODUCT, presence: '100.00', meanSpread: '0.40', result: 'met' },
    { product: 'GMES 2704', presence: '0.00', result: 'missed' },
  ])
  t.same(await operator.get(path), await own.get(path))
  t.same((await other.get(path)).reports, [])
  t.same((await other.get('/v1/market-making/today')).reports, [])
  t.equal((await other.request('GET', `${path}?agent=M`)).status, 404)
})
