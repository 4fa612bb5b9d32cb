import t from 'tap'
import { fixVenue, limit, show } from '../../support/fix-venue.js'

const MARCH = '55=GMES 2703'

function twoTraders(options) {
  const venue = fixVenue(options)
  return { venue, a: venue.logOn('A'), b: venue.logOn('B') }
}

/** ExecType, and the reason word of a refusal or a removal. */
function outcomes(reports) {
  return reports.map((report) => [report[150], report[58]?.split(':')[0]].join(' ').trim())
}

t.test('an order is acknowledged, and then reports each fill', async (t) => {
  const { a, b } = twoTraders()
  t.same(show(a.send('D', limit('s1', 'sell', 10, 30, '1=P2')), 37, 17, 198, 11, 1, 55, 54, 44), [
    '37=A-1|17=A-1|198=1|11=s1|1=P2|55=GMES 2703|54=2|44=30.00',
  ])
  a.send('D', limit('s2', 'sell', 50, 30.1))
  t.same(show(b.send('D', limit('b1', 'buy', 30, 31)), 17, 1, 150, 39, 32, 31, 38, 14, 151, 6), [
    '17=B-1|1=B|150=0|39=0|38=30|14=0|151=30|6=0',
    '17=B-2|1=B|150=F|39=1|32=10|31=30.00|38=30|14=10|151=20|6=30.00',
    '17=B-3|1=B|150=F|39=2|32=20|31=30.10|38=30|14=30|151=0|6=30.066667',
  ])
  t.same(show(a.read(), 37, 150, 39, 151), ['37=A-1|150=F|39=2|151=0', '37=A-2|150=F|39=1|151=30'])
})

t.test('SendingTime is the real clock, and TransactTime the market’s', async (t) => {
  const { a } = twoTraders({ at: '2027-01-13 12:00' })
  t.same(show(a.send('D', limit('b', 'buy', 10, 30)), 52, 60), [
    '52=20270112-09:00:00.000|60=20270113-11:00:00.000',
  ])
})

t.test('TimeInForce gives the three validities', async (t) => {
  const { venue, a } = twoTraders({ at: '2027-01-12 09:00' })
  const times = { absent: '', day: '59=0', extended: '59=1', auction: '59=2' }
  for (const [id, time] of Object.entries(times)) a.post('D', limit(id, 'buy', 10, 30, time))
  t.same(show(a.read(), 150, 59), ['150=0|59=0', '150=0|59=0', '150=0|59=1', '150=0|59=2'])
  venue.advanceTo('2027-01-12 10:00')
  t.same(show(a.read(), 11, 150, 39), ['11=auction|150=C|39=C'])
  venue.advanceTo('2027-01-12 18:00')
  t.same(show(a.read(), 11, 150, 151).sort(), ['11=absent|150=C|151=0', '11=day|150=C|151=0'])
  t.ok(venue.market.findOrder('A', 'extended'))
})

t.test('market, FAK, FOK and AON orders', async (t) => {
  const cases = [
    [`11=b|${MARCH}|54=1|38=20|40=1`, '40=1|59=0', ['0', 'F', '4 unfilled']],
    [limit('b', 'buy', 20, 30, '59=3'), '40=2|59=3', ['0', 'F', '4 unfilled']],
    [limit('b', 'buy', 20, 30, '59=4'), '40=2|59=4', ['0', '4 unfilled']],
    [limit('b', 'buy', 20, 30, '18=G'), '40=2|59=0|18=G', ['0']],
  ]
  for (const [order, echoed, expected] of cases) {
    const { a, b } = twoTraders()
    a.send('D', limit('s', 'sell', 10, 30))
    const reports = b.send('D', order)
    t.same([show(reports, 40, 59, 18)[0], outcomes(reports)], [echoed, expected], order)
  }
})

t.test('an iceberg’s price step is a restatement', async (t) => {
  const { a, b } = twoTraders()
  a.send('D', limit('s', 'sell', 50, 30, '111=20|20001=0.10'))
  b.send('D', limit('b', 'buy', 20, 30))
  t.same(show(a.read(), 150, 378, 44, 111, 151), [
    '150=F|44=30.00|111=20|151=30',
    '150=D|378=3|44=30.10|111=20|151=30',
  ])
})

t.test('an AON is taken by its public id, ahead of a better price', async (t) => {
  const { a, b } = twoTraders()
  a.send('D', limit('cheap', 'sell', 100, 29))
  const [aon] = a.send('D', limit('aon', 'sell', 100, 30, '18=G'))
  const take = (id) => b.send('D', `11=t|${MARCH}|54=1|38=100|40=D|44=30|117=${id}`)
  t.same(outcomes(take('nonsense')), ['8 unknown_order'])
  t.same(show(take(aon[198]), 150, 31), ['150=0', '150=F|31=30.00'])
})

t.test('TradeDate names the session that an order is for', async (t) => {
  const { a } = twoTraders()
  const forDay = (day) =>
    a.send('D', `11=${day}|55=DA_TVB_Fr270115|54=1|38=10|40=2|44=30|75=${day}`)
  t.same(outcomes([...forDay('20270114'), ...forDay('20270113')]), ['0', '8 closed'])
})

t.test('a warning is confirmed with 20002', async (t) => {
  const { a, b } = twoTraders()
  a.send('D', limit('s', 'sell', 10, 30))
  b.send('D', limit('b', 'buy', 10, 30))
  t.same(outcomes(b.send('D', limit('far', 'buy', 10, 35))), ['8 needs_confirmation'])
  t.same(outcomes(b.send('D', limit('far', 'buy', 10, 35, '20002=Y'))), ['0'])
})

t.test('a refusal is one report whose Text starts with the reason', async (t) => {
  const { a } = twoTraders()
  a.send('D', limit('taken', 'sell', 10, 31))
  const cases = [
    ['11=x|55=NOTHING|54=1|38=10|40=2|44=30', 'unknown_product'],
    ['11=x|54=1|38=10|40=2|44=30', 'unknown_product'],
    [limit('taken', 'buy', 10, 30), 'duplicate_id'],
    [limit('x'.repeat(5000), 'buy', 10, 30), 'not_allowed'],
    [limit('x', 'buy', 10.5, 30), 'bad_quantity'],
    [limit('x', 'buy', -10, 30), 'bad_quantity'],
    [limit('x', 'buy', '4294967306', 30), 'bad_quantity'],
    [limit('x', 'buy', 10, '30.0001'), 'bad_price'],
    [`11=x|${MARCH}|54=1|38=10|40=2`, 'bad_price'],
    [limit('x', 'buy', 10, 31), 'self_match'],
    [`11=x|${MARCH}|54=5|38=10|40=2|44=32`, 'not_allowed'],
    [`11=x|${MARCH}|54=1|38=10|40=3|44=30`, 'not_allowed'],
    ...['110=5', '99=29', '18=6', '18=G 6', '59=6', '15=USD', '59=3|18=G'].map((condition) => [
      limit('x', 'buy', 10, 30, condition),
      'not_allowed',
    ]),
  ]
  for (const [order, reason] of cases) {
    t.same(outcomes(a.send('D', order)), [`8 ${reason}`], order.slice(-60))
  }
})

t.test('standard tags that change nothing are ignored, wherever the bytes are cut', async (t) => {
  const { a } = twoTraders()
  const extras = '60=20270112-09:00:00|21=1|15=EUR|453=1|448=X|447=D|452=3|354=8|355=a|10=000'
  for (const byte of a.encode('D', limit('b', 'buy', 10, 30, extras))) {
    a.peer.receive(Buffer.of(byte))
  }
  t.same(outcomes(a.read()), ['0'])
})

t.test('a replace counts what is filled, and keeps the OrderID', async (t) => {
  const { a, b } = twoTraders()
  a.send('D', limit('s1', 'sell', 50, 30))
  b.send('D', limit('b', 'buy', 20, 30))
  a.read()
  const tags = [35, 37, 11, 41, 150, 39, 38, 151, 434, 102]
  t.same(show(a.send('G', limit('s2', 'sell', 60, 31, '41=s1')), ...tags), [
    '35=8|37=A-1|11=s2|41=s1|150=5|39=1|38=60|151=40',
  ])
  t.same(show(a.send('G', limit('s3', 'sell', 20, 31, '41=s2')), ...tags), [
    '35=9|37=A-1|11=s3|41=s2|39=1|434=2|102=99',
  ])
})

t.test('a cancel succeeds once', async (t) => {
  const { a, b } = twoTraders()
  a.send('D', limit('s', 'sell', 50, 30))
  const cancel = (client) =>
    show(client.send('F', `11=c|41=s|${MARCH}|54=2`), 35, 37, 11, 41, 150, 39, 434, 102)
  t.same(cancel(b), ['35=9|37=NONE|11=c|41=s|39=8|434=1|102=1'])
  t.same(cancel(a), ['35=8|37=A-1|11=c|41=s|150=4|39=4'])
  t.same(cancel(a), ['35=9|37=A-1|11=c|41=s|39=4|434=1|102=0'])
})

t.test('status tells an open, a finished and an unknown order apart', async (t) => {
  const { a, b } = twoTraders()
  a.send('D', limit('s', 'sell', 50, 30))
  b.send('D', limit('b', 'buy', 20, 30))
  a.read()
  const status = (client, id) =>
    show(client.send('H', `11=${id}|790=q|${MARCH}|54=2`), 37, 790, 150, 39, 14, 151)
  t.same(status(a, 's'), ['37=A-1|790=q|150=I|39=1|14=20|151=30'])
  t.same(status(b, 'b'), ['37=B-1|790=q|150=I|39=2|14=20|151=0'])
  t.same(status(b, 's'), ['37=NONE|790=q|150=I|39=8|14=0|151=0'])
})
