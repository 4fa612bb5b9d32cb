import t from 'tap'
import { bookRequest, readBodies } from '../../support/fix-market-data.js'
import { fixVenue, limit } from '../../support/fix-venue.js'

const MARCH = '55=GMES 2703'

function market(options = {}) {
  const venue = fixVenue(options)
  const [seller, buyer, watcher] = ['S', 'B', 'W'].map((login) => venue.logOn(login))
  const hear = () => readBodies(watcher)
  const ask = (type, fields) => {
    watcher.post(type, fields)
    return hear()
  }
  return { venue, seller, buyer, watcher, hear, ask }
}

t.test('by order: a snapshot, then increments, with AONs marked and reserves hidden', async (t) => {
  const { seller, buyer, watcher, hear, ask } = market()
  seller.send('D', limit('ice', 'sell', 500, 30, '111=20'))
  seller.send('D', limit('aon', 'sell', 100, 31, '18=G'))
  t.same(ask('V', bookRequest('md')), [
    `35=W|262=md|${MARCH}|268=2|269=1|270=30.00|271=20|625=CON|299=1` +
      '|269=1|270=31.00|271=100|625=CON|18=G|299=2',
  ])
  buyer.post('D', limit('b', 'buy', 10, 30))
  t.same(watcher.writes, [], 'nothing leaves before the commit')
  t.same(hear(), [
    `35=X|262=md|268=2|279=0|269=2|278=T1|${MARCH}|270=30.00|271=10|272=20270112|273=09:00:00.000` +
      `|625=CON|279=1|269=1|278=1|${MARCH}|270=30.00|271=10|625=CON|299=1|58=1`,
  ])
  seller.send('F', `11=c|41=aon|${MARCH}|54=2`)
  t.same(hear(), [
    `35=X|262=md|268=1|279=2|269=1|278=2|${MARCH}|270=31.00|271=0|625=CON|18=G|299=2|58=2`,
  ])
  t.same(ask('V', bookRequest('md', '263=2|264=0')), [])
  buyer.send('D', limit('b2', 'buy', 10, 30))
  t.same(hear(), [], 'unsubscribed')
})

t.test('by level: depth and entry types narrow what is sent', async (t) => {
  const { seller, buyer, hear, ask } = market()
  for (const [id, price] of [30, 30, 31].entries()) seller.send('D', limit(id, 'sell', 10, price))
  t.same(ask('V', bookRequest('top', '263=1|264=1', '1')), [
    `35=W|262=top|${MARCH}|268=1|269=1|270=30.00|271=20|625=CON|346=2`,
  ])
  seller.send('D', limit('deep', 'sell', 10, 32))
  buyer.send('D', limit('bid', 'buy', 10, 29))
  t.same(hear(), [])
  buyer.send('D', limit('lift', 'buy', 20, 30))
  t.same(hear(), [
    `35=X|262=top|268=2|279=2|269=1|${MARCH}|270=30.00|271=0|625=CON|346=0` +
      `|279=0|269=1|${MARCH}|270=31.00|271=10|625=CON|346=1|58=1`,
  ])
  t.same(ask('V', bookRequest('once', '263=0|264=0', 'B')), [
    `35=W|262=once|${MARCH}|268=1|269=B|271=20|625=CON`,
  ])
  buyer.send('D', limit('more', 'buy', 10, 31))
  t.match(hear(), { length: 1, 0: '262=top' }, 'a snapshot is no subscription')
})

t.test('a closed call shows only which sides have orders, and then its result', async (t) => {
  const { venue, seller, buyer, hear, ask } = market({ at: '2027-01-12 09:00' })
  t.same(ask('V', bookRequest('md')), [`35=W|262=md|${MARCH}|268=0`])
  seller.send('D', limit('s', 'sell', 50, 30))
  t.same(hear(), [`35=W|262=md|${MARCH}|268=1|269=1|625=AUC`])
  buyer.send('D', limit('b', 'buy', 20, 30))
  t.same(hear(), [`35=W|262=md|${MARCH}|268=2|269=0|625=AUC|269=1|625=AUC`])
  venue.advanceTo('2027-01-12 09:30')
  const result = `${MARCH}|270=30.00|271=20|272=20270112|273=08:30:00.000|625=AUC`
  t.same(hear(), [
    `35=X|262=md|268=2|279=0|269=4|${result}|286=0|279=0|269=2|278=T1|${result}|58=1`,
    `35=W|262=md|${MARCH}|268=1|269=1|625=MAT`,
  ])
  venue.advanceTo('2027-01-12 10:00')
  t.same(hear(), [`35=W|262=md|${MARCH}|268=1|269=1|270=30.00|271=30|625=CON|299=1`])
})

t.test('hidden orders and reserves change nothing that a subscriber gets', async (t) => {
  const watch = (hiddenOrders, reserve) => {
    const { venue, seller, buyer } = market({ at: '2027-01-12 09:00' })
    const heard = []
    const note = (message) => heard.push(message)
    for (const view of ['orders', 'levels']) {
      const topic = { product: 'GMES 2703', view, depth: 0 }
      venue.feed.subscribe(topic, { onSnapshot: note, onUpdate: note })
    }
    seller.send('D', limit('s', 'sell', 50, 31))
    for (let id = 0; id < hiddenOrders; id++) seller.send('D', limit(id, 'sell', 10, 32, '59=2'))
    note(venue.feed.snapshot({ product: 'GMES 2703', view: 'orders', depth: 0 }))
    venue.advanceTo('2027-01-12 10:00')
    seller.send('D', limit('ice', 'sell', reserve, 30, '111=20'))
    buyer.send('D', limit('b', 'buy', 30, 30))
    return heard
  }
  t.equal(watch(0, 100).length, 9)
  t.strictSame(watch(7, 900), watch(0, 100))
})

t.test('a request that cannot be served says why, and subscribes to nothing', async (t) => {
  const { venue, ask } = market()
  const refused = (request) =>
    ask('V', request).map((body) => /35=Y.*?\|(281=.\|)?58=\w+/.exec(body)[0])
  const cases = [
    [bookRequest('a', '263=1|264=0', '0', ['GMES 2703', 'NO']), '281=0|58=unknown_product'],
    [bookRequest('a', '263=1|264=51'), '281=5|58=not_allowed'],
    [bookRequest('a', '263=1|264=-1'), '281=5|58=not_allowed'],
    [bookRequest('a', '263=1|264=0|265=0'), '281=6|58=not_allowed'],
    [bookRequest('a', '263=1|264=0', '0C'), '281=8|58=not_allowed'],
    [bookRequest('a', '263=2|264=0'), '58=not_allowed'],
  ]
  for (const [request, answer] of cases) t.same(refused(request), [`35=Y|262=a|${answer}`])
  t.match(refused(bookRequest('x'.repeat(65))), ['58=not_allowed'])
  t.equal(venue.market.listings.get('GMES 2703').book.observer, undefined)
  for (const id of 'abcd') t.match(ask('V', bookRequest(id)), ['35=W'])
  t.same(refused(bookRequest('a')), ['35=Y|262=a|281=1|58=duplicate_id'])
  t.same(refused(bookRequest('e')), ['35=Y|262=e|281=2|58=throttled'])
})

t.test('subscriptions end with the connection, or with the product', async (t) => {
  const { venue, watcher, hear, ask } = market()
  ask('V', bookRequest('day', '263=1|264=0', '0', ['WD_TVB_Tu270112']))
  venue.advanceTo('2027-01-13 00:00')
  t.match(hear().at(-1), '35=Y|262=day|281=0|58=unknown_product')
  t.match(ask('V', bookRequest('day')), ['35=W'], 'the id is free again')
  watcher.drop()
  t.equal(venue.market.listings.get('GMES 2703').book.observer, undefined)
})

t.test('a resend gap-fills market data, loses no new trade, and ends in a snapshot', async (t) => {
  const { seller, buyer, watcher, hear, ask } = market()
  ask('V', bookRequest('md', '263=1|264=0', '12'))
  seller.send('D', limit('s', 'sell', 50, 30))
  hear()
  watcher.post('2', '7=2|16=0')
  buyer.post('D', limit('b', 'buy', 10, 30))
  const [gapFill, trade, ...rest] = hear()
  t.equal(gapFill, '35=4|43=Y|123=Y|36=4')
  t.match(trade, '35=X|262=md|268=2|279=0|269=2|278=T1')
  t.same(rest, [`35=W|262=md|${MARCH}|268=1|269=1|270=30.00|271=40|625=CON|299=1`])
})

t.test('a subscriber that stops reading is disconnected, in a resend too', async (t) => {
  for (const resends of [false, true]) {
    const { seller, watcher, ask } = market({ limits: { maxUnsentBytes: 4096 } })
    ask('V', bookRequest('md'))
    watcher.stalled = true
    const sell = (id) => seller.send('D', limit(id, 'sell', 10, 30))
    for (let id = 0; id < 16; id++) sell(id)
    t.match(ask('V', bookRequest('more')).at(-1), '281=2|58=throttled')
    if (resends) watcher.send('2', '7=2|16=0')
    t.notOk(watcher.closed)
    for (let id = 16; id < 60; id++) sell(id)
    t.ok(watcher.closed)
    t.match(sell('last'), [{ 150: '0' }], 'others trade on')
  }
})

t.test('SecurityStatus tells each phase and when it ends', async (t) => {
  const { venue, hear, ask } = market({ at: '2027-01-12 09:00' })
  const status = (end, phase, code, time, unsolicited) =>
    `35=f|324=st|${MARCH}|${end && `870=1|871=99|872=phaseEnd=${end}:00.000|`}625=${phase}` +
    `|326=${code}|60=${time}:00.000|325=${unsolicited}`
  t.same(ask('e', `324=st|${MARCH}|263=1`), [
    status('20270112-08:30', 'AUC', 21, '20270112-08:00', 'N'),
  ])
  venue.advanceTo('2027-01-13 00:00')
  t.same(hear(), [
    status('20270112-08:35', 'MAT', 22, '20270112-08:30', 'Y'),
    status('20270112-17:00', 'CON', 17, '20270112-08:35', 'Y'),
    status('20270112-23:00', 'FIN', 18, '20270112-17:00', 'Y'),
    status('20270113-07:30', 'UPC', 18, '20270112-23:00', 'Y'),
  ])
  venue.advanceTo('2027-01-17 12:00')
  t.equal(hear().at(-1), status('', 'UPC', 18, '20270115-23:00', 'Y'))
  venue.advanceTo('2027-01-18 01:00')
  t.same(hear(), [status('20270118-07:30', 'UPC', 18, '20270117-23:00', 'Y')], 'Monday has an end')
  t.same(ask('e', `324=st|${MARCH}|263=2`), [])
  venue.advanceTo('2027-01-18 10:00')
  t.same(hear(), [])
  t.match(ask('e', '324=st|55=NO|263=0'), ['326=20|58=unknown_product'])
  t.equal(ask('e', '324=all|55=[N/A]|263=0').length, venue.market.listings.size)
})

t.test('SecurityList describes the products, and comes again once when they change', async (t) => {
  const { venue, hear, ask } = market()
  t.same(ask('x', `320=one|559=0|${MARCH}`), [
    `35=y|320=one|322=1|560=0|393=1|893=Y|146=1|${MARCH}|541=20270129|231=31|870=11|` +
      'segment=futures area=PVB book=Y tick=0.01 minPrice=0.01 maxPrice=9999.99 maxQuantity=20000 firstDelivery=20270301 lastDelivery=20270331 firstTrading=20261201 phaseEnd=20270112-17:00:00.000'
        .split(' ')
        .map((attribute) => `871=99|872=${attribute}|`)
        .join('') +
      '15=EUR|561=10|562=10|625=CON',
  ])
  t.same(ask('x', '320=none|559=0|55=NO'), ['35=y|320=none|322=2|560=2'])
  t.same(ask('x', '320=kind|559=2'), ['35=y|320=kind|322=3|560=1'])
  const codes = (body) => [...body.matchAll(/\|55=([^|]*)/g)].map(([, code]) => code)
  t.same(ask('x', '320=all|559=4|263=1').map(codes), [[...venue.market.listings.keys()]])
  venue.advanceTo('2027-01-13 00:00')
  t.same(hear().map(codes), [[...venue.market.listings.keys()]])
})
