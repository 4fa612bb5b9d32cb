import t from 'tap'
import { fixVenue, limit, positionsOf, show } from '../../support/fix-venue.js'
import { messageCommand } from '../../support/message.js'

/** A buys 30 and sells 10 on the 12th, and buys 20 on the 13th. */
function traded() {
  const venue = fixVenue()
  const [a, b] = [venue.logOn('A'), venue.logOn('B')]
  const trade = (id, side, quantity) => {
    b.send('D', limit(id, side === 'buy' ? 'sell' : 'buy', quantity, 30))
    return a.send('D', limit(id, side, quantity, 30)).at(-1)
  }
  const fills = [trade('1', 'buy', 30), trade('2', 'sell', 10)]
  venue.advanceTo('2027-01-13 10:00')
  return { a, fills: [...fills, trade('3', 'buy', 20)] }
}

t.test('mass status lists open orders, or says that there are none', async (t) => {
  const client = fixVenue().logOn('A')
  client.send('D', limit('b', 'buy', 10, 29))
  client.send('D', limit('s', 'sell', 20, 31))
  const ask = (fields) => show(client.send('AF', `584=m|${fields}`), 11, 39, 151, 911, 912)
  t.same(ask('585=7'), ['11=b|39=0|151=10|911=2|912=N', '11=s|39=0|151=20|911=2|912=Y'])
  t.same(ask('585=1|55=GMES 2703|54=2'), ['11=s|39=0|151=20|911=1|912=Y'])
  for (const fields of ['585=1|55=GMES 2704', '585=7|1=OTHER', '585=3']) {
    t.same(ask(fields), ['39=8|151=0|911=0|912=Y'])
  }
})

t.test('own trades agree with the execution reports', async (t) => {
  const { a, fills } = traded()
  const answer = a.send('AD', '568=t|569=0')
  t.same(show(answer, 35, 750, 748, 880, 75, 912), [
    '35=AQ|750=0',
    '35=AE|880=1|75=20270112|912=N',
    '35=AE|880=2|75=20270112|912=N',
    '35=AE|880=3|75=20270113|912=Y',
    '35=AQ|750=1|748=3',
  ])
  const shared = [17, 527, 37, 11, 1, 55, 54, 32, 31, 60]
  t.same(show(answer.slice(1, -1), ...shared), show(fills, ...shared))
})

t.test('own trades are chosen by date and by criteria', async (t) => {
  const { a } = traded()
  const ask = (fields) => a.send('AD', `568=t|569=1|${fields}`).flatMap((each) => each[880] ?? [])
  t.same(ask('580=1|75=20270112'), ['1', '2'])
  t.same(ask('580=2|75=20270113|75=99991231'), ['3'])
  t.same(ask('580=2|75=20270112|60=20270112-09:00:00.001|75=20270113'), ['3'])
  t.same(ask('580=2|75=20270112|75=20270113|60=20270112-09:00:00'), ['1', '2'])
  t.same(ask('580=1|75=00010101'), [])
  t.same(ask('54=1'), ['1', '3'])
  t.same(ask('37=A-2'), ['2'])
  t.same(ask('55=GMES 2704'), [])
  t.same(show(a.send('AD', '568=t|569=0|263=1'), 749, 750), ['749=8|750=2'])
})

t.test('a long answer waits for its reader, and live reports do not wait for it', async (t) => {
  const venue = fixVenue({ limits: { maxUnsentBytes: 2 ** 20 } })
  const [a, b] = [venue.logOn('A'), venue.logOn('B')]
  for (let id = 0; id < 3000; id++) {
    a.post('D', limit(id, 'sell', 10, 30))
    b.post('D', limit(id, 'buy', 10, 30))
    if (id % 500 === 0) venue.flush()
  }
  a.send('D', limit('live', 'sell', 10, 30))
  a.stalled = true
  a.post('AD', '568=t|569=0')
  const answer = a.send('1', '112=AFTER')
  t.ok(answer.length > 0 && answer.length < 1500, 'only a part is sent')
  b.send('D', limit('live', 'buy', 10, 30))
  t.same(show(a.read(), 11, 150), ['11=live|150=F'])
  a.stalled = false
  a.drain()
  answer.push(...a.read())
  t.same(
    answer.flatMap((each) => each[880] ?? []),
    Array.from({ length: 3000 }, (_, index) => String(index + 1)),
  )
  t.same(show(answer.slice(-2), 748, 112), ['748=3000', '112=AFTER'])
})

t.test('positions are net', async (t) => {
  const { a } = traded()
  t.same(show(a.send('AN', positionsOf('A')), 35, 727, 728, 55, 703, 704, 705), [
    '35=AO|727=1|728=0',
    '35=AP|727=1|728=0|55=GMES 2703|703=TOT|704=40|705=0',
  ])
  t.same(show(a.send('AN', `${positionsOf('A')}|55=GMES 2704`), 728, 729), ['728=2|729=0'])
  t.same(show(a.send('AN', positionsOf('B')), 728, 729), ['728=3|729=2'])
})

t.test('the operator’s messages reach those addressed, even if away', async (t) => {
  const venue = fixVenue()
  const [a, b] = [venue.logOn('A'), venue.logOn('B')]
  b.drop()
  venue.sequencer.submit(messageCommand('Añade 5 €\x0110=000', 'A'))
  venue.sequencer.submit(messageCommand('Closing'))
  const [own, general] = a.read()
  t.equal(own[58], 'Añade 5 ??10=000')
  t.equal(Buffer.from(own[355], 'latin1').toString(), 'Añade 5 €?10=000')
  t.match(general, { 35: 'B', 148: 'From the operator to all agents', 58: 'Closing' })
  const back = fixVenue({ store: venue.store }).connect('B', b.sequence)
  t.same(show(back.logon(), 35, 58), ['35=A', '35=B|58=Closing'])
})

t.test('a query is answered after what has fallen due, though no timer has run', async (t) => {
  const venue = fixVenue()
  const client = venue.logOn('A')
  client.send('D', limit('x', 'buy', 10, 29))
  venue.clock.time += 12 * 3_600_000
  t.same(show(client.send('H', '11=x|55=GMES 2703|54=1'), 150, 39), ['150=C|39=C', '150=I|39=C'])
})
